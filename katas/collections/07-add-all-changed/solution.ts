import { UnsupportedOperationError } from './errors.js';

export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  add(item: T): boolean {
    throw new UnsupportedOperationError('This collection cannot grow');
  }

  addAll(items: Iterable<T>): boolean {
    let changed = false;
    for (const item of [...items]) {
      if (this.add(item)) changed = true;
    }
    return changed;
  }
}
