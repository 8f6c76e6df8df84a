export class Pool<T> {
  readonly #make: () => T;
  readonly #spare: T[];

  constructor(count: number, make: () => T) {
    this.#make = make;
    this.#spare = Array.from({ length: count }, () => make());
  }

  static of<T>(count: number, type: new () => T): Pool<T> {
    return new Pool(count, () => new type());
  }

  take(): T {
    return this.#spare.pop() ?? this.#make();
  }

  release(item: T): void {
    this.#spare.push(item);
  }
}
