// It keeps the items in a Map, by their position.
export class Shelf<T> {
  #items = new Map<number, T>();

  add(item: T): void {
    this.#items.set(this.#items.size, item);
  }

  toArray(): T[] {
    return Array.from(this.#items.values());
  }
}
