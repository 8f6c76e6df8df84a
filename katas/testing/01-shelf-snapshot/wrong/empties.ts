// The first call of `toArray` is right, but the second is not.
export class Shelf<T> {
  #items: T[] = [];

  add(item: T): void {
    this.#items.push(item);
  }

  toArray(): T[] {
    return this.#items.splice(0);
  }
}
