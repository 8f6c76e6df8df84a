import type { Limits } from '../../kata/kata.js';
import type { Emitted } from '../compiler/programs.js';
import { limitMessage } from '../limits.js';
import { moduleOf } from '../modules.js';
import type { Prepared } from '../prepared.js';
import type { Module } from '../sandbox/protocol.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { createSession, type ModuleRun } from '../sandbox/session.js';
import type { TestResult, Verdict } from '../verdict.js';
import { runResults } from './results.js';
import type { TypeFailures } from './type-failures.js';

export interface TestRun {
  prepared: Prepared;
  /** The code under test, by file name. */
  emitted: Record<string, Emitted>;
  /** One for each test file. */
  types: TypeFailures[] | undefined;
  limits: Limits;
}

export type TestOutcome = Pick<Verdict, 'tests' | 'output' | 'limit' | 'message'>;

/** Runs each test file in a fresh sandbox. */
export async function runTests(sandbox: Sandbox, { prepared, emitted, types, limits }: TestRun): Promise<TestOutcome> {
  const own = Object.entries(emitted).map(([name, { code }]): [string, Module] => [
    moduleOf(name),
    { code, role: 'code' },
  ]);
  const runModule = createSession(sandbox, { ...Object.fromEntries(own), ...prepared.modules }, limits);
  const runs: ModuleRun[] = [];
  const tests: TestResult[] = [];
  for (const [index, test] of prepared.tests.entries()) {
    const run = await runModule(test.module);
    runs.push(run);
    tests.push(...runResults(test, types?.[index], run, { limits, emitted }));
  }

  // Every test file loads the learner's modules afresh; what that prints is shown once.
  const output = (runs[0]?.loading.output ?? '') + tests.map((test) => test.output ?? '').join('');
  const wasCut = runs.some(({ loading, outcomes }) => [loading, ...outcomes].some((outcome) => outcome?.outputCut));
  const limit =
    tests.find((test) => test.limit === 'time')?.limit ??
    tests.find((test) => test.limit)?.limit ??
    (wasCut ? 'output' : undefined);
  return { tests, output, ...(limit && { limit, message: limitMessage(limit, limits) }) };
}
