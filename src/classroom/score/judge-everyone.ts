import { judgeJobs } from '../../judge/pool.js';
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
  await judgeJobs(
    jobs.map((job) => ({ job, kata: job.kata, attempt: job.work })),
    ({ job }, outcome) => {
      if (outcome instanceof KataError || 'syscall' in outcome) throw outcome;
      settle(job, outcome);
    },
    lanes,
  );
}
