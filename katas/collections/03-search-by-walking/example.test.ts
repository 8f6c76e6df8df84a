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

test('finds an item that is undefined', () => {
  expect(new Listed([1, undefined]).contains(undefined)).toBe(true);
});

test('contains all only when none is missing', () => {
  const vowels = new Listed([...'aeiou']);
  expect(vowels.containsAll(['u', 'a'])).toBe(true);
  expect(vowels.containsAll(['a', 'y'])).toBe(false);
});
