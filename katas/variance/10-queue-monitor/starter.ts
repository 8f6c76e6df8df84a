import type { Queue } from './queue.js';

export type AnyQueue = Queue<unknown>;

export function backlog(
  queues: readonly AnyQueue[],
  limit: number,
): string[] {
  return [];
}
