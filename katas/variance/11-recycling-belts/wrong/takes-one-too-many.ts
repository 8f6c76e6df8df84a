// The limit is tested after `take`, so one item leaves the source and is never
// put anywhere.
export interface Source<T> {
  take: () => T | undefined;
}

export interface Sink<T> {
  put: (item: T) => void;
}

export function transfer<T>(
  from: Source<T>,
  to: Sink<T>,
  limit: number,
): number {
  let moved = 0;
  while (true) {
    const item = from.take();
    if (item === undefined || moved >= limit) break;
    to.put(item);
    moved++;
  }
  return moved;
}
