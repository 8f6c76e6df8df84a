// The view's `get` walks the range, when the map could find the key at once.
import type { SortedMap } from './sorted-map.js';

export class RangeView<K, V> implements Iterable<[K, V]> {
  constructor(
    private map: SortedMap<K, V>,
    private low: K,
    private high: K,
  ) {}

  get size(): number {
    return [...this].length;
  }

  get(key: K): V | undefined {
    return [...this].find(([each]) => this.map.compare(each, key) === 0)?.[1];
  }

  set(key: K, value: V): void {
    if (!this.#covers(key)) throw new RangeError('The key is outside the view');
    this.map.set(key, value);
  }

  clear(): void {
    for (const [key] of [...this]) this.map.delete(key);
  }

  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const entry of this.map.from(this.low)) {
      if (!this.#covers(entry[0])) return;
      yield entry;
    }
  }

  #covers(key: K): boolean {
    const { compare } = this.map;
    return compare(key, this.low) >= 0 && compare(key, this.high) < 0;
  }
}
