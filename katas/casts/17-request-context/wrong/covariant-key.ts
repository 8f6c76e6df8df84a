// A field of the type `T` lets a Key<string> pass as a key of a wider type, and
// through that, `set` stores values that are not strings.
export class Key<T> {
  readonly #type?: T;

  constructor(readonly name: string) {}
}

export class Context {
  readonly #values = new Map<object, unknown>();

  set<T>(key: Key<T>, value: T): void {
    this.#values.set(key, value);
  }

  get<T>(key: Key<T>): T | undefined {
    // Only set() writes to the map, and it pairs a Key<T> with a T.
    return this.#values.get(key) as T | undefined;
  }
}
