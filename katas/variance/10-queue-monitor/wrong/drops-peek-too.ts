// Reading an item is safe whatever its type, as long as it is read as
// `unknown`. Only `add` has to go.
import type { Queue } from './queue.js';

export type AnyQueue = Omit<Queue<unknown>, 'add' | 'peek'>;

export function backlog(
  queues: readonly AnyQueue[],
  limit: number,
): string[] {
  return queues
    .filter((queue) => queue.size() > limit)
    .map((queue) => queue.name);
}
