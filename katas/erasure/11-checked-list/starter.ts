export class CheckedList<T> {
  readonly #accepts: (value: unknown) => value is T;
  readonly #items: T[] = [];

  constructor(accepts: (value: unknown) => value is T) {
    this.#accepts = accepts;
  }

  add(item: T): void {
    this.#items.push(item);
  }

  addAll(items: Iterable<T>): void {
    for (const item of items) this.add(item);
  }

  set(index: number, item: T): void {
    this.#items[index] = item;
  }

  toArray(): T[] {
    if (!this.#items.every((item) => this.#accepts(item))) {
      throw new TypeError('Someone added an item of the wrong type');
    }
    return this.#items;
  }
}
