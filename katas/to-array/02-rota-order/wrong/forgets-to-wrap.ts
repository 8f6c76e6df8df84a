// `#turns` keeps growing, so after a full round it is past the end of the
// array. The iterator already allows for that.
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
    return [
      ...this.#members.slice(this.#turns),
      ...this.#members.slice(0, this.#turns),
    ];
  }
}
