export class ListView<T> {
  readonly #items: T[];

  constructor(array: T[]) {
    this.#items = array;
  }

  get size(): number {
    return this.#items.length;
  }

  get(index: number): T {
    if (!Number.isInteger(index) || index < 0 || index >= this.size) {
      throw new RangeError(`No item at index ${index}`);
    }
    return this.#items[index];
  }

  set(index: number, item: T): T {
    const previous = this.get(index);
    this.#items[index] = item;
    return previous;
  }

  toArray(): T[] {
    return [...this.#items];
  }
}
