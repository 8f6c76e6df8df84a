import { Collection } from './collection.js';

export class KeyedSet<T> extends Collection<T> {
  readonly #items = new Map<string, T>();

  constructor(readonly keyOf: (item: T) => string) {
    super();
  }

  get size(): number {
    return this.#items.size;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#items.values();
  }

  override contains(item: T): boolean {
    return this.#items.has(this.keyOf(item));
  }

  add(item: T): boolean {
    if (this.contains(item)) return false;
    this.#items.set(this.keyOf(item), item);
    return true;
  }

  removeAll(items: Iterable<T>): boolean {
    const before = this.size;
    for (const item of items) this.#items.delete(this.keyOf(item));
    return this.size < before;
  }

  equals(other: KeyedSet<T>): boolean {
    return (
      this.size === other.size &&
      this.containsAll(other) &&
      other.containsAll(this)
    );
  }
}
