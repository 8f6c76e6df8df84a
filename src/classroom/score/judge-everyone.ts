import { judgeAll } from '../../judge/pool.js';
import type { Attempt } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import type { Verdict } from '../../runner/verdict.js';
import { KataError } from '../../support/errors.js';

export interface Job {
  kata: Kata;
  work: Attempt;
}

/**
 * Judges the jobs, which come kata by kata, and hands over each outcome as it is known, so that none piles up.
 * A broken installation or disk stops the run. Any other error is about one job, and is its outcome.
 */
export async function judgeEveryone<Each extends Job>(
  jobs: Each[],
  settle: (job: Each, outcome: Verdict | Error) => void,
  lanes?: number,
): Promise<void> {
  const ownFault = (error: unknown): Error => {
    if (error instanceof Error && !(error instanceof KataError) && !('syscall' in error)) return error;
    throw error;
  };
  await judgeAll(jobs, async (job, judge) => settle(job, await judge.judge(job.kata, job.work).catch(ownFault)), lanes);
}
