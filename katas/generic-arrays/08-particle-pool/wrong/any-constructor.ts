// A token type with a rest parameter also accepts classes that need
// arguments, and the pool has none to give them.
export class Pool<T> {
  readonly #make: () => T;
  readonly #spare: T[];

  constructor(count: number, make: () => T) {
    this.#make = make;
    this.#spare = Array.from({ length: count }, () => make());
  }

  static of<T>(count: number, type: new (...args: never[]) => T) {
    return new Pool(count, () => new type());
  }

  take(): T {
    return this.#spare.pop() ?? this.#make();
  }

  release(item: T): void {
    this.#spare.push(item);
  }
}
