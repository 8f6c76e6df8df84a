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
    return this.#slots[index] as T;
  }

  push(item: T): void {
    this.#slots[this.#size++] = item;
  }

  pop(): T {
    return this.get(--this.#size);
  }
}
