export class Shelf<T> {
  #items: T[] = [];

  add(item: T): void {
    this.#items.push(item);
  }

  toArray(): T[] {
    return [...this.#items];
  }
}
