// A copy of `#members` is a new array, but it is in storage order, which
// ignores whose turn it is.
export class Rota<T> implements Iterable<T> {
  readonly #members: T[];
  #turns = 0;

  constructor(members: Iterable<T>) {
    this.#members = [...members];
  }

  advance(): void {
    this.#turns++;
  }

  *[Symbol.iterator](): Iterator<T> {
    const count = this.#members.length;
    for (let i = 0; i < count; i++) {
      yield this.#members[(this.#turns + i) % count];
    }
  }

  toArray(): T[] {
    return [...this.#members];
  }
}
