import { availableParallelism } from 'node:os';
import { createJudge, type Judge } from './judge.js';

/** Works through `items` in order with one judge per core. Results keep the order of the items. */
export async function judgeAll<Item, Result>(
  items: readonly Item[],
  work: (item: Item, judge: Judge) => Promise<Result>,
  lanes: number = availableParallelism(),
): Promise<Result[]> {
  const results: Result[] = [];
  const pending = [...items.entries()].reverse();
  const lane = async (): Promise<void> => {
    const judge = createJudge();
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
