export class FixedStack {
  readonly #slots: string[];
  #size = 0;

  constructor(readonly capacity: number) {
    this.#slots = new Array<string>(capacity);
  }

  get size(): number {
    return this.#size;
  }

  push(item: string): void {
    this.#slots[this.#size++] = item;
  }

  pop(): string {
    return this.#slots[--this.#size];
  }
}
