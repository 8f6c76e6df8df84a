import {
  Collection,
  ConcurrentModificationError,
  type Cursor,
  IllegalStateError,
} from './collection.js';

export class Bag<T> extends Collection<T> {
  readonly #counts = new Map<T, number>();

  get size(): number {
    return this.#counts.size;
  }

  count(item: T): number {
    return this.#counts.get(item) ?? 0;
  }

  add(item: T): void {
    this.#counts.set(item, this.count(item) + 1);
  }

  [Symbol.iterator](): Cursor<T> {
    const kinds = this.#counts.keys();
    return {
      next: () => kinds.next(),
      remove: () => {
        throw new Error('Not written yet');
      },
    };
  }
}
