// Something goes wrong when an item is added twice.
export class Shelf<T> {
  #items: T[] = [];

  add(item: T): void {
    this.#items.push(item);
  }

  toArray(): T[] {
    return [...new Set(this.#items)];
  }
}
