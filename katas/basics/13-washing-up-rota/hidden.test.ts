import { expect, expectTypeOf, test } from 'vitest';
import { nextWeek } from './solution.js';

test('keeps the item type, whatever it is', () => {
  const flats = [4, 7];
  const teams = [{ floor: 1 }, { floor: 2 }];
  expectTypeOf(nextWeek(flats)).toEqualTypeOf<number[]>();
  expectTypeOf(nextWeek(teams)).toEqualTypeOf<{ floor: number }[]>();
});

test('accepts a readonly array', () => {
  const turns: readonly string[] = ['a', 'b', 'c', 'd'];
  expect(nextWeek(turns)).toEqual(['b', 'c', 'd', 'a']);
});

test('leaves the old array alone', () => {
  const turns = ['a', 'b'];
  nextWeek(turns);
  expect(turns).toEqual(['a', 'b']);
});

test('returns a new array, even for one item', () => {
  const turns = ['a'];
  expect(nextWeek(turns)).toEqual(['a']);
  expect(nextWeek(turns)).not.toBe(turns);
});

test('keeps an empty array empty', () => {
  expect(nextWeek([])).toHaveLength(0);
});

test('moves any first item, even 0, undefined or an array', () => {
  expect(nextWeek([0, 1])).toEqual([1, 0]);
  expect(nextWeek([undefined, 1])).toStrictEqual([1, undefined]);
  expect(nextWeek([[1, 2], [3]])).toEqual([[3], [1, 2]]);
});

test('keeps an item that appears twice', () => {
  expect(nextWeek(['a', 'b', 'a'])).toEqual(['b', 'a', 'a']);
});
