// As a method, `put` is compared in both directions, so a sink for bottles
// passes as a sink for any glass. Declare it as a function property.
export interface Source<T> {
  take: () => T | undefined;
}

export interface Sink<T> {
  put(item: T): void;
}

export function transfer<T>(
  from: Source<T>,
  to: Sink<T>,
  limit: number,
): number {
  let moved = 0;
  while (moved < limit) {
    const item = from.take();
    if (item === undefined) break;
    to.put(item);
    moved++;
  }
  return moved;
}
