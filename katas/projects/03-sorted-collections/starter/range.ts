import type { SortedMap } from './sorted-map.js';

export class RangeView<K, V> implements Iterable<[K, V]> {
  constructor(map: SortedMap<K, V>, low: K, high: K) {}

  get size(): number {
    throw new Error('Not written yet');
  }

  get(key: K): V | undefined {
    throw new Error('Not written yet');
  }

  set(key: K, value: V): void {}

  clear(): void {}

  *[Symbol.iterator](): Iterator<[K, V]> {}
}
