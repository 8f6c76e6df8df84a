// One stored copy protects the board's array, but every caller then
// shares the copy. Make a new one each time.
export class Leaderboard<T> {
  readonly #compare: (a: T, b: T) => number;
  readonly #ranked: T[];
  #copy: T[] | undefined;

  constructor(initial: readonly T[], scoreOf: (entry: T) => number) {
    this.#compare = (a, b) => scoreOf(b) - scoreOf(a);
    this.#ranked = initial.toSorted(this.#compare);
  }

  get entries(): T[] {
    return (this.#copy ??= [...this.#ranked]);
  }

  add(entry: T): void {
    this.#copy = undefined;
    this.#ranked.push(entry);
    this.#ranked.sort(this.#compare);
  }
}
