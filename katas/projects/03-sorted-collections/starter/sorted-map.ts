import { type Compare, lowerBound } from './search.js';

export class SortedMap<K, V> implements Iterable<[K, V]> {
  constructor(readonly compare: Compare<K>) {}

  get size(): number {
    throw new Error('Not written yet');
  }

  has(key: K): boolean {
    throw new Error('Not written yet');
  }

  get(key: K): V | undefined {
    throw new Error('Not written yet');
  }

  set(key: K, value: V): void {}

  delete(key: K): boolean {
    throw new Error('Not written yet');
  }

  floor(key: K): [K, V] | undefined {
    throw new Error('Not written yet');
  }

  *from(key: K): Iterable<[K, V]> {}

  *[Symbol.iterator](): Iterator<[K, V]> {}
}
