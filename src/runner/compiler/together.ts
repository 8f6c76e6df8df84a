import type { Limits } from '../../kata/kata.js';
import { filterKeys } from '../../support/lists.js';
import type { Compiler } from './compiler.js';
import type { Compilation, Setup, Sources } from './programs.js';

// Most of a small check is the start of a program, so many attempts share one, each in a folder of its own.
// A module can reach another's types only by importing it, or by adding to the global scope or to a shared module.

/** No augmentation or reference can be written without one of these. An honest use only costs speed. */
const MAY_REACH_OUT = /\b(global|module)\b|\/\/\/|\\u/;
const AUGMENTS = /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|^\/\/\/\s*</m;
// A type that explodes is found out soon, and then has the kata's own limit to itself.
const SHARED_COMPILE_MS = { least: 2000, each: 30 };
// A new program reads the libraries again, which costs as much as several checks in a warm one.
export const MIN_SHARING = 6;

const isPackage = (name: string): boolean => name.startsWith('node_modules/');
/** Only a declaration file can be global. */
const isModule = (name: string, text: string): boolean => !name.endsWith('.d.ts') || /^export\b/m.test(text);

type Work<Result> = (compilation: Compilation, index: number) => Promise<Result>;

/** As `compiler.compile` for each attempt, with the same results. */
export async function compileEach<Result>(
  compiler: Compiler,
  setup: Setup,
  attempts: Sources[],
  limits: Limits,
  work: Work<Result>,
): Promise<(Result | undefined)[]> {
  const copied = filterKeys(setup.files, (name) => !isPackage(name));
  const canBeCopied = Object.entries(copied).every(([name, text]) => isModule(name, text) && !AUGMENTS.test(text));
  const keepsToItself = (attempt: Sources): boolean =>
    Object.entries(attempt).every(([name, text]) => !name.endsWith('.d.ts') && !MAY_REACH_OUT.test(text));
  const sharing = canBeCopied ? [...attempts.entries()].filter(([, attempt]) => keepsToItself(attempt)) : [];
  const shared =
    sharing.length >= MIN_SHARING ? await compileTogether(compiler, setup, copied, sharing, limits, work) : undefined;
  const results: (Result | undefined)[] = [];
  for (const [index, attempt] of attempts.entries()) {
    results.push(shared?.get(index) ?? (await compiler.compile(setup, attempt, limits, (own) => work(own, index))));
  }
  return results;
}

function compileTogether<Result>(
  compiler: Compiler,
  setup: Setup,
  copied: Sources,
  attempts: [number, Sources][],
  limits: Limits,
  work: Work<Result>,
): Promise<Map<number, Result> | undefined> {
  const shared = { ...setup, files: filterKeys(setup.files, isPackage), isFleeting: true };
  // No attempt can know these names, so none can import another.
  const placed = attempts.map(([index, attempt]) => ({ index, attempt, folder: `${crypto.randomUUID()}/` }));
  const files = placed.flatMap(({ attempt, folder }) =>
    Object.entries({ ...copied, ...attempt }).map(([name, text]) => [folder + name, text]),
  );
  const allowed = Math.max(SHARED_COMPILE_MS.least, SHARED_COMPILE_MS.each * attempts.length);
  const tighter = { ...limits, compileTime: Math.min(limits.compileTime, allowed) };
  return compiler.compile(shared, Object.fromEntries(files), tighter, async (compilation) => {
    const results = placed.map(
      async ({ index, folder }) => [index, await work(within(compilation, folder), index)] as const,
    );
    return new Map(await Promise.all(results));
  });
}

function within(compilation: Compilation, folder: string): Compilation {
  return {
    ...compilation,
    pathOf: (name) => compilation.pathOf(folder + name),
    emit: (name) => compilation.emit(folder + name),
  };
}
