import { type Files, type Kata, SOLUTION_FILE } from '../kata/kata.js';
import { type Advised, advise } from './advice/advice.js';
import type { Compiler } from './compiler/compiler.js';
import { parseFile } from './compiler/parsed.js';
import type { Compilation, Emitted } from './compiler/programs.js';
import { compileEach } from './compiler/together.js';
import { limitsOf } from './limits.js';
import { type Prepared, prepare, setupOf, testSources } from './prepared.js';
import { checkRules } from './rules/rules.js';
import { findTypeFailures, type TypeFailures } from './tests/type-failures.js';
import { answerTypeQueries } from './type-queries.js';
import type { Verdict } from './verdict.js';

/** All that the compiler has to say of an attempt. */
export interface Analysis {
  prepared: Prepared;
  found: Advised & Partial<Pick<Verdict, 'violations' | 'warnings' | 'types'>>;
  /** Why no test can be judged. */
  blocked?: string;
  /** One for each test file. */
  types?: TypeFailures[];
  emitted?: Record<string, Emitted> | undefined;
}

/** Is told of an attempt's JavaScript while the compiler still has the rules and the tests' types before it. */
export type OnEmitted = (prepared: Prepared, emitted: Record<string, Emitted>) => void;

/** Undefined for an attempt that was too much for the compiler. */
export function analyseEach(
  kata: Kata,
  attempts: Files[],
  compiler: Compiler,
  onEmitted?: OnEmitted,
): Promise<(Analysis | undefined)[]> {
  const sources = attempts.map((files) => withConcatenation(kata, files));
  const preparing = oncePerProgram(kata);
  return compileEach(compiler, setupOf(kata), sources, limitsOf(kata), (compilation, index) =>
    analyse(kata, Object.keys(attempts[index] ?? {}), compilation, preparing(compilation), onEmitted),
  );
}

/** Attempts that share a program share the work on the kata's tests. */
export function oncePerProgram(kata: Kata): (compilation: Compilation) => Promise<Prepared> {
  const started = new Map<unknown, Promise<Prepared>>();
  return (compilation) => {
    const preparing = started.get(compilation.program) ?? prepare(kata, compilation);
    started.set(compilation.program, preparing);
    return preparing;
  };
}

/** After the tests, not before: there a directive in the source cannot silence them. */
export function withConcatenation(kata: Kata, files: Files): Files {
  return kata.concatenate ? { ...files, ...testSources(kata, `\n;\n${files[SOLUTION_FILE]}`) } : files;
}

async function analyse(
  kata: Kata,
  names: string[],
  compilation: Compilation,
  preparing: Promise<Prepared>,
  onEmitted: OnEmitted | undefined,
): Promise<Analysis> {
  const [files, prepared] = await Promise.all([
    Promise.all(names.map((name) => parseFile(compilation, name))),
    preparing,
  ]);
  const [advice, queries] = await Promise.all([
    advise(kata, compilation, files),
    answerTypeQueries(compilation.checker, files),
  ]);
  const advised = { ...advice, ...(queries.length > 0 && { types: queries }) };
  if (files.some(({ parses }) => !parses)) {
    return { prepared, found: advised, blocked: 'Not judged: the file has a syntax error.' };
  }

  const emit = async (name: string): Promise<[string, Emitted]> => [name, await compilation.emit(name)];
  const emitted = kata.run ? Object.fromEntries(await Promise.all(names.map(emit))) : undefined;
  if (emitted) onEmitted?.(prepared, emitted);
  const [{ reachesOut, ...rules }, types] = await Promise.all([
    checkRules(kata, compilation, files),
    Promise.all(prepared.tests.map((test) => findTypeFailures(compilation, test))),
  ]);
  const found = { ...advised, ...rules };
  return reachesOut
    ? { prepared, found, blocked: 'Not judged: the file reaches outside itself.' }
    : { prepared, found, types, emitted };
}
