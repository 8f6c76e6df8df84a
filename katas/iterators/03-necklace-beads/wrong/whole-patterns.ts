// The necklace may end in the middle of the pattern.
export class Necklace implements Iterable<string> {
  constructor(
    private pattern: string[],
    private length: number,
  ) {}

  *[Symbol.iterator](): Iterator<string> {
    for (let at = 0; at < this.length; at += this.pattern.length) {
      yield* this.pattern;
    }
  }
}
