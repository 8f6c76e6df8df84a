import type { Limits } from '../../kata/kata.js';
import { sum } from '../../support/numbers.js';
import type { DeclaredTest, Job, Module, Outcome, Supplies } from './protocol.js';
import type { Clock, Sandbox } from './sandbox.js';

export interface ModuleRun {
  loading: Outcome;
  tests: DeclaredTest[];
  /** By test index. A test that is skipped or omitted has none. */
  outcomes: Outcome[];
}

export interface SessionOptions extends Supplies, Partial<Pick<Job, 'preloads' | 'watched'>> {
  /** What a hidden test has in place of `data`. A visible one could print it. */
  dataWithHidden?: Supplies['data'];
}

// Code that loops in one test usually loops in all. After two such tests the rest get less, to report it promptly.
const FULL_RUNAWAYS = 2;
const SHARE_AFTER_RUNAWAYS = 1 / 50;
const SHARE_AFTER_TIMEOUT = 1 / 5;
const TOTAL_TIME_IN_TESTS = 3;

/** Runs the modules of one attempt, which share its allowance of time and output. */
export function createSession(
  sandbox: Sandbox,
  modules: Record<string, Module>,
  limits: Limits,
  { preloads = [], watched = [], packages, data, dataWithHidden = data }: SessionOptions = {},
): (entry: string, unwanted?: number[]) => Promise<ModuleRun> {
  const clock: Clock = { each: limits.time, left: limits.time * TOTAL_TIME_IN_TESTS };
  let runaways = 0;
  let outputLeft = limits.output;

  return async (entry, unwanted = []) => {
    const supplies = { packages, data: modules[entry]?.role === 'hidden-test' ? dataWithHidden : data };
    let first: Pick<ModuleRun, 'loading' | 'tests'> | undefined;
    const outcomes: Outcome[] = [];
    const waiting = (): number[] =>
      first?.tests.flatMap(({ skipped }, at) => (skipped || outcomes[at] || unwanted.includes(at) ? [] : at)) ?? [];
    const all = (): Outcome[] => [...(first ? [first.loading] : []), ...Object.values(outcomes)];
    const printed = (): number => sum(all().map(({ output }) => output.length));
    const stopped = (): number => all().filter(({ limit }) => limit).length;

    // A limit leaves the sandbox unusable, so the remaining tests go on in a fresh one.
    do {
      const omitted = [...unwanted, ...Object.keys(outcomes).map(Number)];
      const job: Job = {
        ...{ modules, entry, preloads, watched, omitted },
        steps: limits.steps * (runaways + stopped() < FULL_RUNAWAYS ? 1 : SHARE_AFTER_RUNAWAYS),
        memoryBytes: limits.memory * 2 ** 20,
        outputLength: outputLeft - printed(),
      };
      const isCut = { steps: job.steps < limits.steps, time: clock.each < limits.time, memory: false };
      const noted = (outcome: Outcome): Outcome =>
        outcome.limit && isCut[outcome.limit] ? { ...outcome, isEarly: true } : outcome;
      const isFirst = !first;
      let loading: Outcome | undefined;
      const termination =
        clock.left <= 0
          ? { limit: 'time' as const, index: -1 }
          : await sandbox.run(job, supplies, clock, (event) => {
              if (event.type === 'tested') outcomes[event.index] = noted(event.outcome);
              if (event.type !== 'loaded') return;
              loading = event.outcome;
              if (isFirst) first = { loading, tests: event.tests };
            });

      if (termination) {
        const outcome = noted({ limit: termination.limit, failure: { message: '' }, output: '' });
        if (termination.limit === 'time') clock.each = limits.time * SHARE_AFTER_TIMEOUT;
        if (termination.index >= 0) outcomes[termination.index] = outcome;
        else loading = outcome;
      }
      if (loading?.failure) first ??= { loading, tests: [] };
      // A file that cannot load again, or now declares other tests, fails all that is left.
      if (loading?.failure || (!termination && Object.keys(outcomes).length + unwanted.length === omitted.length)) {
        const failed = loading?.failure ? loading : { failure: { message: 'It did not run.' } };
        for (const index of waiting()) outcomes[index] = { ...failed, output: '' };
      }
    } while (!first || waiting().length > 0);

    runaways += stopped();
    outputLeft -= printed();
    return { ...first, outcomes };
  };
}
