export class ListView<T> {
  readonly #items: T[];

  constructor(array: T[]) {
    this.#items = [...array];
  }

  get size(): number {
    return this.#items.length;
  }

  get(index: number): T {
    return this.#items[index];
  }

  set(index: number, item: T): T {
    this.#items[index] = item;
    return item;
  }

  toArray(): T[] {
    return this.#items;
  }
}
