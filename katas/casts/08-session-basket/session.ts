export class Session {
  readonly #attributes = new Map<string, unknown>();

  getAttribute(name: string): unknown {
    return this.#attributes.get(name);
  }

  setAttribute(name: string, value: unknown): void {
    this.#attributes.set(name, value);
  }
}
