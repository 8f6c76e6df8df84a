// A union covers only the queues that you thought of. `AnyQueue` must fit every
// item type, and give its items as `unknown`.
import type { Queue } from './queue.js';

export type AnyQueue =
  | Queue<string>
  | Queue<number>
  | Queue<boolean>
  | Queue<{ pages: number }>;

export function backlog(
  queues: readonly AnyQueue[],
  limit: number,
): string[] {
  return queues
    .filter((queue) => queue.size() > limit)
    .map((queue) => queue.name);
}
