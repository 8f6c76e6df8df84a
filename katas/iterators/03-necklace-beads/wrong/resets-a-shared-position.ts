// One shared position cannot serve two loops at the same time.
export class Necklace implements Iterable<string> {
  #at = 0;

  constructor(
    private pattern: string[],
    private length: number,
  ) {}

  *[Symbol.iterator](): Iterator<string> {
    for (this.#at = 0; this.#at < this.length; this.#at++) {
      yield this.pattern[this.#at % this.pattern.length];
    }
  }
}
