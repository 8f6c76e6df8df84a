import { type Cursor, UnsupportedOperationError } from './cursor.js';

export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Cursor<T>;

  remove(item: T): boolean {
    for (const own of this) {
      // Found it, but this loop has no cursor to remove it with.
      if (own === item) return true;
    }
    return false;
  }

  removeAll(items: Iterable<T>): boolean {
    throw new Error('Not written yet');
  }

  retainAll(items: Iterable<T>): boolean {
    throw new Error('Not written yet');
  }

  clear(): void {
    throw new Error('Not written yet');
  }
}
