// `Map.set` replaces the value of an existing key, so a repeat replaces the
// item that came first.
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
    const isNew = !this.contains(item);
    this.#items.set(this.keyOf(item), item);
    return isNew;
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
