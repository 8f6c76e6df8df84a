// `concat` opens an item that is an array, and adds its parts, which the guard
// never saw.
export class CheckedList<T> {
  readonly #accepts: (value: unknown) => value is T;
  #items: T[] = [];

  constructor(accepts: (value: unknown) => value is T) {
    this.#accepts = accepts;
  }

  add(item: T): void {
    this.#items = this.#items.concat(this.#checked(item));
  }

  addAll(items: Iterable<T>): void {
    const batch = Array.from(items, (item) => this.#checked(item));
    for (const item of batch) this.#items.push(item);
  }

  set(index: number, item: T): void {
    const { length } = this.#items;
    if (!Number.isInteger(index) || index < 0 || index >= length) {
      throw new RangeError(`No item at index ${index}`);
    }
    this.#items[index] = this.#checked(item);
  }

  toArray(): T[] {
    return [...this.#items];
  }

  #checked(item: unknown): T {
    if (this.#accepts(item)) return item;
    throw new TypeError(`This list refuses that ${typeof item}`);
  }
}
