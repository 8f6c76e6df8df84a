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

export function glossaryOf<V = string, K = string>(
  entries: readonly Entry<V, K>[] = [],
): Glossary<V, K> {
  const glossary = new Glossary<V, K>();
  for (const { key, value } of entries) glossary.define(key, value);
  return glossary;
}
