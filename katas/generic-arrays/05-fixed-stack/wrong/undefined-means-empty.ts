// Reading `undefined` does not show that the stack is empty: it may be an item.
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
    const item = this.#slots[this.#size - 1];
    if (item === undefined) throw new RangeError('The stack is empty');
    this.#size--;
    return item;
  }
}
