// The newest item comes first.
export class Shelf<T> {
  #items: T[] = [];

  add(item: T): void {
    this.#items.unshift(item);
  }

  toArray(): T[] {
    return [...this.#items];
  }
}
