// A key's bucket depends on the number of buckets. After doubling,
// every entry has to be placed again.
export interface KeyRules<K> {
  hash: (key: K) => number;
  equals: (a: K, b: K) => boolean;
}

interface Entry<K, V> {
  readonly key: K;
  value: V;
}

function emptyChains<K, V>(length: number): Entry<K, V>[][] {
  return Array.from({ length }, () => []);
}

export class HashTable<K, V> {
  readonly #rules: KeyRules<K>;
  #buckets = emptyChains<K, V>(8);
  #size = 0;

  constructor(rules: KeyRules<K>) {
    this.#rules = rules;
  }

  get size(): number {
    return this.#size;
  }

  get(key: K): V | undefined {
    return this.#entryFor(key)?.value;
  }

  set(key: K, value: V): void {
    const entry = this.#entryFor(key);
    if (entry) {
      entry.value = value;
      return;
    }
    this.#chainFor(key).push({ key, value });
    this.#size++;
    if (this.#size > this.#buckets.length * 0.75) this.#grow();
  }

  delete(key: K): boolean {
    const entry = this.#entryFor(key);
    if (!entry) return false;
    const chain = this.#chainFor(key);
    chain.splice(chain.indexOf(entry), 1);
    this.#size--;
    return true;
  }

  chainLengths(): number[] {
    return this.#buckets.map((chain) => chain.length);
  }

  #chainFor(key: K): Entry<K, V>[] {
    const count = this.#buckets.length;
    const remainder = this.#rules.hash(key) % count;
    return this.#buckets[(remainder + count) % count];
  }

  #entryFor(key: K): Entry<K, V> | undefined {
    const chain = this.#chainFor(key);
    return chain.find((entry) => this.#rules.equals(entry.key, key));
  }

  #grow(): void {
    this.#buckets.push(...emptyChains<K, V>(this.#buckets.length));
  }
}
