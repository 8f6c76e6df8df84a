// The items look the same as those that were added, but they are copies.
export class Shelf<T> {
  #items: T[] = [];

  add(item: T): void {
    this.#items.push(item);
  }

  toArray(): T[] {
    return structuredClone(this.#items);
  }
}
