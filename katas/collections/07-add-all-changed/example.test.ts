import { expect, test } from 'vitest';
import { UnsupportedOperationError } from './errors.js';
import { Collection } from './solution.js';

class Fixed<T> extends Collection<T> {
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

class Unique<T> extends Fixed<T> {
  override add(item: T): boolean {
    if (this.items.includes(item)) return false;
    this.items.push(item);
    return true;
  }
}

test('adds every item', () => {
  const set = new Unique(['a']);
  expect(set.addAll(['a', 'b', 'c'])).toBe(true);
  expect(set.items).toEqual(['a', 'b', 'c']);
});

test('does not support add by default', () => {
  expect(() => new Fixed([1]).add(2)).toThrow(UnsupportedOperationError);
});
