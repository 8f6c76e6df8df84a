import type { Limits } from '../../kata/kata.js';
import { moduleOf, resolveRelative } from '../modules.js';
import type { Prepared } from '../prepared.js';
import { isTestRole, type Module, type Outcome } from '../sandbox/protocol.js';
import type { Sandbox } from '../sandbox/sandbox.js';
import { createSession, type ModuleRun } from '../sandbox/session.js';
import { importsOf } from './helpers.js';

/** A call that is still under way after this many steps is taken for the one that ran away. */
const STEPS_TO_FIND_RUNAWAY = 1_000_000;

const signature = ({ failure, limit }: Outcome): string =>
  JSON.stringify([limit, failure?.message, failure?.expected, failure?.received]);

/**
 * Runs the files that had a failure again, recording the calls into the learner's code. A test that fails the same
 * way gets its `call`. Nothing else of that run is kept.
 */
export async function addCalls(
  sandbox: Sandbox,
  { prepared, emitted, limits }: { prepared: Prepared; emitted: object; limits: Limits },
  modules: Record<string, Module>,
  runs: ModuleRun[],
): Promise<void> {
  const failed = runs.flatMap(({ outcomes }) => outcomes).filter(({ failure }) => failure);
  // Running into a limit takes long, so only one test does it again, and on a short leash.
  const runaway = failed.find(({ limit }) => limit === 'steps');
  const isWanted = (outcome?: Outcome): boolean => !!outcome?.failure && (!outcome.limit || outcome === runaway);
  if (!failed.some(isWanted)) return;

  const own = Object.keys(emitted).map(moduleOf);
  const watched = Object.entries(modules)
    .filter(([, { role }]) => isTestRole(role))
    .flatMap(([name, { code }]) =>
      importsOf(code).flatMap((specifier) => resolveRelative(name, specifier, (module) => own.includes(module)) ?? []),
    );
  const steps = runaway ? Math.min(limits.steps, STEPS_TO_FIND_RUNAWAY) : limits.steps;
  const record = createSession(
    sandbox,
    modules,
    { ...limits, steps },
    { ...prepared.supplies, watched: [...new Set(watched)] },
  );
  for (const [file, { tests, outcomes }] of runs.entries()) {
    const last = outcomes.findLastIndex(isWanted);
    if (last < 0) continue;
    const unwanted = [...tests.keys()].filter((at) => at > last || (outcomes[at]?.limit && !isWanted(outcomes[at])));
    const again = await record(prepared.tests[file]?.module ?? '', unwanted);
    again.outcomes.forEach((repeated, index) => {
      const [first, call] = [outcomes[index], repeated.failure?.call];
      if (first?.failure && call && signature(first) === signature(repeated))
        outcomes[index] = { ...first, failure: { ...first.failure, call } };
    });
  }
}
