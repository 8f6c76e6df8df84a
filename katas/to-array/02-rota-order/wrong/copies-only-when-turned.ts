// Even when the two orders agree, returning `#members` lets the caller change
// the order of turns.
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
    return this.#turns === 0 ? this.#members : [...this];
  }
}
