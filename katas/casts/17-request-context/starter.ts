export class Key<T> {
  constructor(readonly name: string) {}
}

export class Context {
  readonly #values = new Map<string, unknown>();

  set(key: string, value: unknown): void {
    this.#values.set(key, value);
  }

  get<T>(key: string): T {
    return this.#values.get(key) as T;
  }
}
