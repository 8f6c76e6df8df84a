// A function does not borrow the defaults of the type that it returns. With
// nothing to infer from, its own parameters become `unknown`.
export interface Entry<V = string, K = string> {
  readonly key: K;
  readonly value: V;
}

export class Glossary<V = string, K = string> {
  readonly #values = new Map<K, V>();

  define(key: K, value: V): void {
    this.#values.set(key, value);
  }

  lookUp(key: K): V | undefined {
    return this.#values.get(key);
  }

  entries(): Entry<V, K>[] {
    return [...this.#values].map(([key, value]) => ({ key, value }));
  }
}

export function glossaryOf<V, K>(
  entries: readonly Entry<V, K>[] = [],
): Glossary<V, K> {
  const glossary = new Glossary<V, K>();
  for (const { key, value } of entries) glossary.define(key, value);
  return glossary;
}
