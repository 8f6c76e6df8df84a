export class Necklace implements Iterable<string> {
  constructor(
    private pattern: string[],
    private length: number,
  ) {}

  *[Symbol.iterator](): Iterator<string> {
    for (let position = 0; position < this.length; position++) {
      yield this.pattern[position % this.pattern.length];
    }
  }
}
