import { Collection } from './collection.js';

export class KeyedSet<T> extends Collection<T> {
  #items: T[] = [];

  constructor(readonly keyOf: (item: T) => string) {
    super();
  }

  get size(): number {
    return this.#items.length;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#items.values();
  }

  add(item: T): boolean {
    this.#items.push(item);
    return true;
  }

  removeAll(items: Iterable<T>): boolean {
    const before = this.size;
    const unwanted = new Set(items);
    this.#items = this.#items.filter((own) => !unwanted.has(own));
    return this.size < before;
  }

  equals(other: KeyedSet<T>): boolean {
    return this === other;
  }
}
