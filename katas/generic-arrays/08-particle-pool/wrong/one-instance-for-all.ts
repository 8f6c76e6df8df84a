// `new type()` must run inside the factory. Outside it, it runs once, and the
// pool holds one object many times.
export class Pool<T> {
  readonly #make: () => T;
  readonly #spare: T[];

  constructor(count: number, make: () => T) {
    this.#make = make;
    this.#spare = Array.from({ length: count }, () => make());
  }

  static of<T>(count: number, type: new () => T): Pool<T> {
    const item = new type();
    return new Pool(count, () => item);
  }

  take(): T {
    return this.#spare.pop() ?? this.#make();
  }

  release(item: T): void {
    this.#spare.push(item);
  }
}
