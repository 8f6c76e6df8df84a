export interface KeyRules<K> {
  hash: (key: K) => number;
  equals: (a: K, b: K) => boolean;
}

interface Entry<K, V> {
  readonly key: K;
  value: V;
}

export class HashTable<K, V> {
  readonly #rules: KeyRules<K>;
  #buckets = new Array<Entry<K, V>>(8);
  #size = 0;

  constructor(rules: KeyRules<K>) {
    this.#rules = rules;
  }

  get size(): number {
    return this.#size;
  }

  get(key: K): V | undefined {
    return this.#buckets[this.#rules.hash(key) % 8]?.value;
  }

  set(key: K, value: V): void {
    this.#buckets[this.#rules.hash(key) % 8] = { key, value };
    this.#size++;
  }

  delete(key: K): boolean {
    throw new Error('Not written yet');
  }

  chainLengths(): number[] {
    throw new Error('Not written yet');
  }
}
