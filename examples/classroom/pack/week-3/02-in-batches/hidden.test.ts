import { expect, expectTypeOf, test } from 'vitest';
import { inBatches } from './solution.js';

test('keeps a shorter last batch', () => {
  expect(inBatches(['a', 'b', 'c'], 2)).toEqual([['a', 'b'], ['c']]);
});

test('makes no empty batch', () => {
  expect(inBatches([], 3)).toEqual([]);
});

test('leaves the items alone', () => {
  const items = ['a', 'b'];
  expect(inBatches(items, 1)).toEqual([['a'], ['b']]);
  expect(items).toEqual(['a', 'b']);
});

test('refuses a size below 1', () => {
  expect(() => inBatches([], 0)).toThrow(RangeError);
});

test('keeps the item type of a readonly array', () => {
  const days: readonly Date[] = [];
  expectTypeOf(inBatches(days, 7)).toEqualTypeOf<Date[][]>();
});
