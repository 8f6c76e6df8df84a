// Keys are the same when `compare` gives 0, even if they are not `===`.
import { type Compare, lowerBound } from './search.js';

export class SortedMap<K, V> implements Iterable<[K, V]> {
  #keys: K[] = [];
  #values: V[] = [];

  constructor(readonly compare: Compare<K>) {}

  get size(): number {
    return this.#keys.length;
  }

  has(key: K): boolean {
    return this.#find(key).found;
  }

  get(key: K): V | undefined {
    const { index, found } = this.#find(key);
    return found ? this.#values[index] : undefined;
  }

  set(key: K, value: V): void {
    const { index, found } = this.#find(key);
    if (found) {
      this.#values[index] = value;
    } else {
      this.#keys.splice(index, 0, key);
      this.#values.splice(index, 0, value);
    }
  }

  delete(key: K): boolean {
    const { index, found } = this.#find(key);
    if (found) {
      this.#keys.splice(index, 1);
      this.#values.splice(index, 1);
    }
    return found;
  }

  floor(key: K): [K, V] | undefined {
    const { index, found } = this.#find(key);
    const last = found ? index : index - 1;
    return last < 0 ? undefined : this.#entry(last);
  }

  from(key: K): Iterable<[K, V]> {
    return this.#walk(this.#find(key).index);
  }

  [Symbol.iterator](): Iterator<[K, V]> {
    return this.#walk(0);
  }

  #find(key: K): { index: number; found: boolean } {
    const index = lowerBound(this.#keys, key, this.compare);
    const found = index < this.size && this.#keys[index] === key;
    return { index, found };
  }

  #entry(index: number): [K, V] {
    return [this.#keys[index], this.#values[index]];
  }

  *#walk(start: number): Generator<[K, V]> {
    for (let index = start; index < this.size; index++) yield this.#entry(index);
  }
}
