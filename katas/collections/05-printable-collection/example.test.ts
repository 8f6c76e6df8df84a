import { expect, test } from 'vitest';
import { Collection } from './solution.js';

class Listed<T> extends Collection<T> {
  constructor(readonly items: T[]) {
    super();
  }
  get size(): number {
    return this.items.length;
  }
  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }
}

test('lists the items between brackets', () => {
  expect(`${new Listed(['a', 'b', 'c'])}`).toBe('[a, b, c]');
});

test('prints null', () => {
  expect(`${new Listed([1, null])}`).toBe('[1, null]');
});
