// `new Array()` with no type holds `any`, like a raw type in Java. Nothing
// checks what goes in or comes out.
export class FixedStack<T> {
  private readonly slots = new Array();
  #size = 0;

  constructor(readonly capacity: number) {}

  get size(): number {
    return this.#size;
  }

  push(item: T): void {
    if (this.#size >= this.capacity) {
      throw new RangeError('The stack is full');
    }
    this.slots[this.#size++] = item;
  }

  pop(): T {
    if (this.#size === 0) throw new RangeError('The stack is empty');
    return this.slots[--this.#size];
  }
}
