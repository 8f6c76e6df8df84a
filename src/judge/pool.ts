import { availableParallelism } from 'node:os';
import type { SavedAttempt } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import type { Verdict } from '../runner/verdict.js';
import { groupBy } from '../support/lists.js';
import { createJudge, type Judge } from './judge.js';

/** Works through `items` in order with one judge per core. Results keep their order, and no verdict has calls. */
export async function judgeAll<Item, Result>(
  items: readonly Item[],
  work: (item: Item, judge: Judge) => Promise<Result>,
  lanes: number = availableParallelism(),
): Promise<Result[]> {
  const results: Result[] = [];
  const pending = [...items.entries()].reverse();
  const lane = async (): Promise<void> => {
    const judge = createJudge({ showsCalls: false });
    try {
      for (let next = pending.pop(); next; next = pending.pop()) results[next[0]] = await work(next[1], judge);
    } finally {
      // After a failure the other lanes stop too.
      pending.length = 0;
      judge.close();
    }
  };
  await Promise.all(Array.from({ length: Math.min(lanes, items.length) }, lane));
  return results;
}

export interface Job {
  kata: Kata;
  attempt: SavedAttempt;
}

const MAX_BATCH_SIZE = 128;

/** A short last part would pay for a whole program. */
function evenParts<Item>(items: Item[], most: number): Item[][] {
  const size = Math.ceil(items.length / Math.ceil(items.length / most));
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/**
 * Judges many attempts, in batches at the same kata. `settle` gets each verdict as it is found, or the
 * error of an attempt that could not be judged; it may throw to stop the rest.
 */
export async function judgeJobs<Each extends Job>(
  jobs: readonly Each[],
  settle: (job: Each, outcome: Verdict | Error) => void,
  lanes: number = availableParallelism(),
): Promise<void> {
  const most = Math.min(MAX_BATCH_SIZE, Math.ceil(jobs.length / lanes));
  const batches = [...groupBy(jobs, ({ kata }) => kata)].flatMap(([kata, all]) =>
    evenParts(all, most).map((members) => ({ kata, members })),
  );
  const judgeBatch = async ({ kata, members }: (typeof batches)[number], judge: Judge): Promise<void> => {
    // After an error each is judged alone, so that it costs only the attempt that causes it.
    const verdicts = await judge
      .judgeEach(
        kata,
        members.map(({ attempt }) => attempt),
      )
      .catch(() => undefined);
    for (const [index, job] of members.entries()) {
      settle(job, verdicts?.[index] ?? (await judge.judge(kata, job.attempt).catch((error: Error) => error)));
    }
  };
  await judgeAll(batches, judgeBatch, lanes);
}
