// An arrow function is checked strictly, but it is a field of each object, so
// a subclass cannot override it with a method or reach it through `super`.
export interface Readable<out T> {
  get: () => T;
}

export class Preference<T> {
  #value: T;

  constructor(initial: T) {
    this.#value = initial;
  }

  get(): T {
    return this.#value;
  }

  set = (value: T): void => {
    this.#value = value;
  };
}
