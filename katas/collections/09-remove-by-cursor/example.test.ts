import { expect, test } from 'vitest';
import type { Cursor } from './cursor.js';
import { Collection } from './solution.js';

class List<T> extends Collection<T> {
  constructor(readonly items: T[]) {
    super();
  }
  get size(): number {
    return this.items.length;
  }
  [Symbol.iterator](): Cursor<T> {
    let index = 0;
    return {
      next: () =>
        index < this.items.length
          ? { done: false, value: this.items[index++] }
          : { done: true, value: undefined },
      remove: () => void this.items.splice(--index, 1),
    };
  }
}

test('removes the first match only', () => {
  const list = new List(['a', 'b', 'a']);
  expect(list.remove('a')).toBe(true);
  expect(list.items).toEqual(['b', 'a']);
});

test('retains the given items, in its own order', () => {
  const list = new List([1, 2, 3, 4]);
  expect(list.retainAll([4, 1])).toBe(true);
  expect(list.items).toEqual([1, 4]);
});
