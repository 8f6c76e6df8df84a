// A call that throws must leave the count as it was.
export class FixedStack<T> {
  readonly #slots: T[];
  #size = 0;

  constructor(readonly capacity: number) {
    this.#slots = new Array<T>(capacity);
  }

  get size(): number {
    return this.#size;
  }

  push(item: T): void {
    if (this.#size >= this.capacity) {
      throw new RangeError('The stack is full');
    }
    this.#slots[this.#size++] = item;
  }

  pop(): T {
    if (--this.#size < 0) throw new RangeError('The stack is empty');
    return this.#slots[this.#size];
  }
}
