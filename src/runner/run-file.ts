import { BLANK_KATA } from '../kata/blank.js';
import type { Files, Kata } from '../kata/kata.js';
import { withPackagesFor } from '../kata/packages.js';
import { filterKeys } from '../support/lists.js';
import { advise } from './advice/advice.js';
import { parseFile } from './compiler/parsed.js';
import type { Compilation, Emitted } from './compiler/programs.js';
import { limitMessage, limitsOf } from './limits.js';
import { moduleOf } from './modules.js';
import { type Prepared, prepare, setupOf } from './prepared.js';
import type { Module } from './sandbox/protocol.js';
import { createSession } from './sandbox/session.js';
import { sizeProblem } from './size.js';
import { learnerPlace } from './tests/results.js';
import { runTests } from './tests/run-tests.js';
import type { Tools } from './tools.js';
import { answerTypeQueries } from './type-queries.js';
import type { TestResult, Verdict } from './verdict.js';

/** A file with all that it imports. */
export interface Program {
  entry: string;
  files: Files;
  /** The entry declares tests. */
  isTest: boolean;
  /** The kata whose options, limits, packages and data apply. */
  setting?: Kata | undefined;
}

/** What came of a run. No rule applies, and nothing is scored. */
export interface Run
  extends Pick<Verdict, 'status' | 'diagnostics' | 'advice' | 'types' | 'tests' | 'output' | 'limit' | 'message'> {
  thrown?: Pick<TestResult, 'message' | 'file' | 'line'>;
}

const isChecked = (name: string): boolean => name.endsWith('.ts') && !name.endsWith('.d.ts');

/** As with tsc, a type error does not stop the program from running. A syntax error does. */
export async function runFile(program: Program, tools: Tools): Promise<Run> {
  const kata = withPackagesFor(kataFor(program), program.files);
  const limits = limitsOf(kata);
  const tooLarge = sizeProblem(program.files, limits);
  if (tooLarge) return concluded({ limit: 'size', message: tooLarge });
  const subject = subjectFor(program);
  const sources = { ...subject, ...filterKeys(program.files, isChecked) };
  const compiled = await tools.compiler.compile(setupOf(kata), sources, limits, (compilation) =>
    compile(kata, Object.keys(sources), compilation),
  );
  if (!compiled) return concluded({ limit: 'compile', message: limitMessage('compile', limits) });
  const { found, prepared, emitted } = compiled;
  if (!emitted) return concluded(found);
  if (program.isTest) {
    const { tests, output, limit, message } = await runTests(tools.sandbox, {
      prepared,
      emitted,
      types: undefined,
      limits,
      opaque: subject !== undefined,
    });
    return concluded({ ...found, tests, output, ...(limit && message && { limit, message }) });
  }
  const roleOf = (name: string): Module['role'] => (Object.hasOwn(program.files, name) ? 'code' : 'opaque-code');
  const own = Object.entries(emitted).map(([name, { code }]) => [moduleOf(name), { code, role: roleOf(name) }]);
  const modules = { ...Object.fromEntries(own), ...prepared.modules };
  const session = createSession(tools.sandbox, modules, limits, prepared.supplies);
  const { loading } = await session(moduleOf(program.entry));
  const limit = loading.limit ?? (loading.outputCut ? 'output' : undefined);
  const ending: Partial<Run> | undefined = limit
    ? { limit, message: limitMessage(limit, limits) }
    : loading.failure && {
        thrown: { message: loading.failure.message, ...learnerPlace(loading.failure, { emitted }) },
      };
  return concluded({ ...found, output: loading.output, ...ending });
}

/** The correct code of a test kata, for a program that imports its declarations. It can be run, and not read. */
function subjectFor({ files, setting }: Program): Files | undefined {
  const subject = setting?.files.implementations?.subject ?? {};
  const isImported = Object.keys(subject).some((name) => Object.hasOwn(files, name.replace(/\.ts$/, '.d.ts')));
  return isImported ? subject : undefined;
}

async function compile(
  kata: Kata,
  names: string[],
  compilation: Compilation,
): Promise<{ found: Partial<Run>; prepared: Prepared; emitted?: Record<string, Emitted> }> {
  const files = await Promise.all(names.map((name) => parseFile(compilation, name)));
  const [advised, types, prepared] = await Promise.all([
    advise(kata, compilation, files),
    answerTypeQueries(compilation.checker, files),
    prepare(kata, compilation),
  ]);
  const found = { ...advised, ...(types.length > 0 && { types }) };
  if (files.some(({ parses }) => !parses)) return { found, prepared };
  const code = names.filter((name) => !kata.files.tests.some((test) => test.name === name));
  const emitted = await Promise.all(code.map(async (name) => [name, await compilation.emit(name)]));
  return { found, prepared, emitted: Object.fromEntries(emitted) };
}

const latest = new WeakMap<Kata, { key: string; kata: Kata }>();

/** The same kata for as long as it can be, because its identity keeps the compiler's program warm. */
function kataFor({ entry, files, isTest, setting = BLANK_KATA }: Program): Kata {
  const given = filterKeys(files, (name) => !isChecked(name));
  const tests = isTest ? [{ name: entry, hidden: false, source: files[entry] ?? '' }] : [];
  const [key, known] = [JSON.stringify([given, tests]), latest.get(setting)];
  if (known?.key === key) return known.kata;
  const {
    compilerOptions,
    limits,
    files: { packages, data, hiddenData },
  } = setting;
  const supplies = { ...(packages && { packages }), ...(data && { data }), ...(hiddenData && { hiddenData }) };
  const kata = { ...BLANK_KATA, compilerOptions, limits, files: { ...BLANK_KATA.files, given, tests, ...supplies } };
  latest.set(setting, { key, kata });
  return kata;
}

function concluded({ diagnostics = [], advice = [], tests = [], output = '', ...rest }: Partial<Run>): Run {
  const hasFailed =
    diagnostics.length > 0 || rest.thrown || rest.limit || tests.some(({ status }) => status === 'failed');
  return { status: hasFailed ? 'failed' : 'passed', diagnostics, advice, tests, output, ...rest };
}
