import type { Limits } from '../../kata/kata.js';
import type { DeclaredTest, Module, Outcome } from './protocol.js';
import type { Sandbox } from './sandbox.js';

export interface ModuleRun {
  loading: Outcome;
  tests: DeclaredTest[];
  /** By test index. A skipped test has none. */
  outcomes: Outcome[];
}

// Code that loops in one test usually loops in all. After two such tests the rest get less, to report it promptly.
const FULL_RUNAWAYS = 2;
const SHARE_AFTER_RUNAWAYS = 1 / 20;
const TOTAL_TIME_IN_TESTS = 3;

/** Runs the modules of one attempt, which share its allowance of time and output. */
export function createSession(
  sandbox: Sandbox,
  modules: Record<string, Module>,
  limits: Limits,
): (entry: string) => Promise<ModuleRun> {
  const deadline = performance.now() + limits.time * TOTAL_TIME_IN_TESTS;
  let runaways = 0;
  let timeouts = 0;
  let outputLeft = limits.output;

  return async (entry) => {
    let loading: Outcome | undefined;
    let tests: DeclaredTest[] = [];
    const outcomes: Outcome[] = [];
    const nextTest = (): number => tests.findIndex((test, index) => !test.skipped && !outcomes[index]);

    // A limit leaves the sandbox unusable, so the remaining tests go on in a fresh one.
    do {
      const firstTest = Math.max(nextTest(), 0);
      const steps = limits.steps * (runaways < FULL_RUNAWAYS ? 1 : SHARE_AFTER_RUNAWAYS);
      const job = { modules, entry, firstTest, steps, memoryBytes: limits.memory * 2 ** 20, outputLength: outputLeft };
      const clock = { each: timeouts === 0 ? limits.time : limits.time / 3, deadline };
      let reloading: Outcome | undefined;
      const limit =
        performance.now() > deadline
          ? 'time'
          : await sandbox.run(job, clock, (event) => {
              if (event.type === 'tested') outcomes[event.index] = event.outcome;
              if (event.type !== 'loaded') return;
              reloading = event.outcome;
              if (!loading) tests = event.tests;
            });
      const stopped: Outcome | undefined = limit && { limit, failure: { message: '' }, output: '' };
      loading ??= reloading ?? stopped;
      const blame = stopped ?? (reloading?.failure && reloading);
      if (blame && nextTest() >= 0) outcomes[nextTest()] = blame;

      const latest = outcomes.slice(firstTest).filter(Boolean);
      if ((latest.at(-1) ?? loading)?.limit) runaways++;
      if (limit === 'time') timeouts++;
      outputLeft -= latest.reduce(
        (length, { output }) => length + output.length,
        firstTest === 0 ? (loading?.output.length ?? 0) : 0,
      );
    } while (nextTest() >= 0);
    return { loading: loading ?? { output: '' }, tests, outcomes };
  };
}
