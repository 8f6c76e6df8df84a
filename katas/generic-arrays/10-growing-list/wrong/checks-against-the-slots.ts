// Only the indexes below the size hold items. The slots from there on are
// spare.
export type Slots<T> = (T | undefined)[];

export class GrowingList<T> {
  readonly #allocate: (length: number) => Slots<T>;
  #slots: Slots<T>;
  #size = 0;

  constructor(allocate: (length: number) => Slots<T>) {
    this.#allocate = allocate;
    this.#slots = allocate(2);
  }

  get size(): number {
    return this.#size;
  }

  get(index: number): T {
    if (!(index in this.#slots)) {
      throw new RangeError(`No item at index ${index}`);
    }
    // Every slot below the size was written by push.
    return this.#slots[index] as T;
  }

  push(item: T): void {
    if (this.#size === this.#slots.length) this.#grow();
    this.#slots[this.#size++] = item;
  }

  pop(): T {
    const item = this.get(this.#size - 1);
    this.#slots[--this.#size] = undefined;
    return item;
  }

  #grow(): void {
    const larger = this.#allocate(this.#slots.length * 2);
    for (const [index, item] of this.#slots.entries()) {
      larger[index] = item;
    }
    this.#slots = larger;
  }
}
