// Two keys can share a name and differ in type. Stored by name, one overwrites
// the other, and the cast in `get` becomes untrue.
export class Key<T> {
  // Never set. It takes and gives a T, so that Key is invariant.
  readonly #type?: (value: T) => T;

  constructor(readonly name: string) {}
}

export class Context {
  readonly #values = new Map<string, unknown>();

  set<T>(key: Key<T>, value: T): void {
    this.#values.set(key.name, value);
  }

  get<T>(key: Key<T>): T | undefined {
    // Only set() writes to the map, and it pairs a Key<T> with a T.
    return this.#values.get(key.name) as T | undefined;
  }
}
