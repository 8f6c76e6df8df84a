// `out T` compiles, because methods are checked loosely, but it only confirms
// that the class widens. Invariance is `in out T`.
export interface Readable<out T> {
  get: () => T;
}

export class Preference<out T> {
  #value: T;

  constructor(initial: T) {
    this.#value = initial;
  }

  get(): T {
    return this.#value;
  }

  set(value: T): void {
    this.#value = value;
  }
}
