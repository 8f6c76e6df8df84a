// Declaring `add` as a method makes every queue fit, but only because methods
// are checked loosely. Anything can now be added to any queue.
export interface AnyQueue {
  readonly name: string;
  size(): number;
  peek(): unknown;
  add(item: unknown): void;
}

export function backlog(
  queues: readonly AnyQueue[],
  limit: number,
): string[] {
  return queues
    .filter((queue) => queue.size() > limit)
    .map((queue) => queue.name);
}
