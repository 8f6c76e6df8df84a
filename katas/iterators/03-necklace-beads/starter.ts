export class Necklace implements Iterable<string> {
  #position = 0;

  constructor(
    private pattern: string[],
    private length: number,
  ) {}

  [Symbol.iterator](): Iterator<string> {
    return {
      next: () => {
        if (this.#position >= this.length) {
          return { done: true, value: undefined };
        }
        const index = this.#position++ % this.pattern.length;
        return { done: false, value: this.pattern[index] };
      },
    };
  }
}
