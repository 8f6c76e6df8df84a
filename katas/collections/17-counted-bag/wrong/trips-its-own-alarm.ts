// A cursor must accept its own removal, by updating the number of changes
// that it expects.
import {
  Collection,
  ConcurrentModificationError,
  type Cursor,
  IllegalStateError,
} from './collection.js';

export class Bag<T> extends Collection<T> {
  readonly #counts = new Map<T, number>();
  #size = 0;
  #changes = 0;

  get size(): number {
    return this.#size;
  }

  count(item: T): number {
    return this.#counts.get(item) ?? 0;
  }

  add(item: T): void {
    this.#adjust(item, 1);
  }

  [Symbol.iterator](): Cursor<T> {
    const copies = this.#copies();
    const expected = this.#changes;
    let last: IteratorResult<T, undefined> | undefined;
    const check = () => {
      if (this.#changes !== expected) {
        throw new ConcurrentModificationError('The bag changed');
      }
    };
    return {
      next: () => {
        check();
        last = copies.next();
        return last;
      },
      remove: () => {
        check();
        if (!last || last.done) {
          throw new IllegalStateError('There is no item to remove');
        }
        this.#adjust(last.value, -1);
        last = undefined;
      },
    };
  }

  *#copies(): Generator<T, undefined> {
    for (const [item, count] of this.#counts) {
      for (let copy = 0; copy < count; copy++) yield item;
    }
  }

  #adjust(item: T, by: number): void {
    const count = this.count(item) + by;
    if (count === 0) this.#counts.delete(item);
    else this.#counts.set(item, count);
    this.#size += by;
    this.#changes++;
  }
}
