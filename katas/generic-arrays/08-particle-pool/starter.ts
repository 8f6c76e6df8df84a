export class Pool<T> {
  readonly #spare: T[];

  constructor(count: number) {
    this.#spare = Array.from({ length: count }, () => new T());
  }

  take(): T {
    return this.#spare.pop() ?? new T();
  }

  release(item: T): void {
    this.#spare.push(item);
  }
}
