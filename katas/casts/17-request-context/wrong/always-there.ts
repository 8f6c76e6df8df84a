// The key proves what type a value has, not that one was ever set. `get` must
// include `undefined`.
export class Key<T> {
  // Never set. It takes and gives a T, so that Key is invariant.
  readonly #type?: (value: T) => T;

  constructor(readonly name: string) {}
}

export class Context {
  readonly #values = new Map<object, unknown>();

  set<T>(key: Key<T>, value: T): void {
    this.#values.set(key, value);
  }

  get<T>(key: Key<T>): T {
    // Only set() writes to the map, and it pairs a Key<T> with a T.
    return this.#values.get(key) as T;
  }
}
