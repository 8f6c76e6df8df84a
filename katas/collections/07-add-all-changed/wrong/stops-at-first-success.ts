// `some` stops at the first `true`, just as `||=` does, so the remaining
// items are never added.
import { UnsupportedOperationError } from './errors.js';

export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  add(item: T): boolean {
    throw new UnsupportedOperationError('This collection cannot grow');
  }

  addAll(items: Iterable<T>): boolean {
    return [...items].some((item) => this.add(item));
  }
}
