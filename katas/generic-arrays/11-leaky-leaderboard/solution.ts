export class Leaderboard<T> {
  readonly #compare: (a: T, b: T) => number;
  readonly #ranked: T[];

  constructor(initial: readonly T[], scoreOf: (entry: T) => number) {
    this.#compare = (a, b) => scoreOf(b) - scoreOf(a);
    this.#ranked = initial.toSorted(this.#compare);
  }

  get entries(): T[] {
    return [...this.#ranked];
  }

  add(entry: T): void {
    this.#ranked.push(entry);
    this.#ranked.sort(this.#compare);
  }
}
