// A method that is taken out of its object runs without `this`. Call it as
// `cursor.remove()`.
import { type Cursor, UnsupportedOperationError } from './cursor.js';

export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Cursor<T>;

  remove(item: T): boolean {
    const unwanted = new Set([item]);
    return this.#removeWhere((own) => unwanted.has(own), 1);
  }

  removeAll(items: Iterable<T>): boolean {
    const unwanted = new Set(items);
    return this.#removeWhere((own) => unwanted.has(own));
  }

  retainAll(items: Iterable<T>): boolean {
    const wanted = new Set(items);
    return this.#removeWhere((own) => !wanted.has(own));
  }

  clear(): void {
    this.#removeWhere(() => true);
  }

  #removeWhere(test: (own: T) => boolean, limit = Infinity): boolean {
    const cursor = this[Symbol.iterator]();
    let removed = 0;
    while (removed < limit) {
      const step = cursor.next();
      if (step.done) break;
      if (!test(step.value)) continue;
      if (!cursor.remove) {
        throw new UnsupportedOperationError('Items cannot be removed');
      }
      const { remove } = cursor;
      remove();
      removed++;
    }
    return removed > 0;
  }
}
