export class ConcurrentModificationError extends Error {}
export class IllegalStateError extends Error {}

export interface Cursor<T> {
  next(): IteratorResult<T, undefined>;
  remove(): void;
}

export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Cursor<T>;

  remove(item: T): boolean {
    const cursor = this[Symbol.iterator]();
    for (let step = cursor.next(); !step.done; step = cursor.next()) {
      if ([item].includes(step.value)) {
        cursor.remove();
        return true;
      }
    }
    return false;
  }

  retainAll(items: Iterable<T>): void {
    const wanted = new Set(items);
    const cursor = this[Symbol.iterator]();
    for (let step = cursor.next(); !step.done; step = cursor.next()) {
      if (!wanted.has(step.value)) cursor.remove();
    }
  }

  clear(): void {
    this.retainAll([]);
  }
}
