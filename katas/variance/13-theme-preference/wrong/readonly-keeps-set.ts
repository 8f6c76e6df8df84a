// `Readonly<...>` stops you from replacing `set`, but not from calling it. The
// view has to leave `set` out.
export type Readable<T> = Readonly<Preference<T>>;

export class Preference<in out T> {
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
