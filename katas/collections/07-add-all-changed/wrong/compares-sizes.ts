// A collection can change and keep its size, for example by dropping its
// oldest item. Use what `add` returns.
import { UnsupportedOperationError } from './errors.js';

export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  add(item: T): boolean {
    throw new UnsupportedOperationError('This collection cannot grow');
  }

  addAll(items: Iterable<T>): boolean {
    const before = this.size;
    for (const item of [...items]) this.add(item);
    return this.size !== before;
  }
}
