import { expect, expectTypeOf, test } from 'vitest';
import { mistakes } from './solution.js';

const sums: readonly number[] = [4, 9, 16];

test('finds no mistakes on a perfect sheet', () => {
  expect(mistakes(sums, sums)).toEqual([]);
});

test('returns indexes, whatever the item type', () => {
  expectTypeOf(mistakes([true], [true])).toEqualTypeOf<number[]>();
});

test('counts questions that were not reached', () => {
  expect(mistakes(sums, [4])).toEqual([1, 2]);
});

test('counts extra answers', () => {
  expect(mistakes(sums, [4, 8, 16, 25, 36])).toEqual([1, 3, 4]);
});

test('tells an undefined item from a missing one', () => {
  const short: (number | undefined)[] = [undefined];
  const long: (number | undefined)[] = [undefined, undefined];
  expect(mistakes(short, long)).toEqual([1]);
  expect(mistakes(long, short)).toEqual([1]);
});

test('rejects a sheet of a wider type', () => {
  const mixed: (number | string)[] = [4, '9', 16];
  // @ts-expect-error
  mistakes(sums, mixed);
  const anything: unknown[] = [];
  // @ts-expect-error
  mistakes(sums, anything);
});

test('accepts a sheet of a narrower type', () => {
  const key: (number | string)[] = [4, '9', 16];
  expect(mistakes(key, sums)).toEqual([1]);
});

test('compares with !==, and converts nothing', () => {
  const key: unknown[] = [1, 0, null, NaN, [1]];
  expect(mistakes(key, ['1', -0, undefined, NaN, [1]])).toEqual([0, 2, 3, 4]);
});

test('lists indexes above 9 in rising order', () => {
  const key = Array.from({ length: 12 }, () => 0);
  expect(mistakes(key, [0, 0])).toEqual([2, 3, 4, 5, 6, 7, 8, 9, 10, 11]);
});
