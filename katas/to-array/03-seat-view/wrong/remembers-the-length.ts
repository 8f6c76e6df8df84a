// A length that was read in the constructor is out of date as soon as the
// array changes.
export class ListView<T> {
  readonly #items: T[];
  readonly #size: number;

  constructor(array: T[]) {
    this.#items = array;
    this.#size = array.length;
  }

  get size(): number {
    return this.#size;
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
