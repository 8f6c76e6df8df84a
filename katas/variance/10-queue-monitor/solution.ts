import type { Queue } from './queue.js';

export type AnyQueue = Omit<Queue<unknown>, 'add'>;

export function backlog(
  queues: readonly AnyQueue[],
  limit: number,
): string[] {
  return queues
    .filter((queue) => queue.size() > limit)
    .map((queue) => queue.name);
}
