import type { Limits } from '../../kata/kata.js';
import type { Emitted } from '../compiler/programs.js';
import { limitMessage } from '../limits.js';
import { moduleOf } from '../modules.js';
import type { Prepared } from '../prepared.js';
import type { Module } from '../sandbox/protocol.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { createSession, type ModuleRun } from '../sandbox/session.js';
import type { TestResult, Verdict } from '../verdict.js';
import { addCalls } from './calls.js';
import { runResults } from './results.js';
import type { TypeFailures } from './type-failures.js';

export interface TestRun {
  prepared: Prepared;
  /** The code under test, by file name. */
  emitted: Record<string, Emitted>;
  /** One for each test file. */
  types: TypeFailures[] | undefined;
  limits: Limits;
  /** The tests may be hostile: they can run the code under test, and read nothing of it. */
  opaque?: boolean;
}

export interface TestOutcome extends Pick<Verdict, 'tests' | 'output' | 'limit' | 'message'> {
  /** For each test, the call in a test file that declared it. It is the same for every attempt. */
  origins?: string[];
}

/** Runs each test file in a fresh sandbox. */
export async function runTestFiles(sandbox: Sandbox, run: Omit<TestRun, 'types'>): Promise<ModuleRun[]> {
  const { prepared, emitted, limits, opaque } = run;
  const own = Object.entries(emitted).map(([name, { code }]): [string, Module] => [
    moduleOf(name),
    { code, role: opaque ? 'opaque-code' : 'code' },
  ]);
  const modules = { ...Object.fromEntries(own), ...prepared.modules };
  const runModule = createSession(sandbox, modules, limits, prepared.supplies);
  const runs: ModuleRun[] = [];
  for (const test of prepared.tests) runs.push(await runModule(test.module));
  if (sandbox.showsCalls && !opaque) await addCalls(sandbox, run, modules, runs);
  return runs;
}

/** `running` is for files that were started before the types were known. */
export async function runTests(
  sandbox: Sandbox,
  run: TestRun,
  running: Promise<ModuleRun[]> = runTestFiles(sandbox, run),
): Promise<TestOutcome & { origins: string[] }> {
  const { prepared, emitted, types, limits } = run;
  const runs = await running;
  const results = prepared.tests.flatMap((test, index) =>
    runResults(test, types?.[index], runs[index] as ModuleRun, { limits, emitted }),
  );
  const tests: TestResult[] = results.map(({ result }) => result);
  // Every test file loads the learner's modules afresh; what that prints is shown once.
  const output = (runs[0]?.loading.output ?? '') + tests.map((test) => test.output ?? '').join('');
  const wasCut = runs.some(({ loading, outcomes }) => [loading, ...outcomes].some((outcome) => outcome?.outputCut));
  const limit =
    tests.find((test) => test.limit === 'time')?.limit ??
    tests.find((test) => test.limit)?.limit ??
    (wasCut ? 'output' : undefined);
  const origins = results.map(({ origin }) => origin);
  const outcome = { tests, origins, output, ...(limit && { limit, message: limitMessage(limit, limits) }) };
  // The rest of an outcome is spread into a verdict.
  return Object.defineProperty(outcome, 'origins', { enumerable: false });
}
