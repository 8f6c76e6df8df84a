import { expect, expectTypeOf, test } from 'vitest';
import { stops } from './solution.js';

test('lists any number of arguments, in order', () => {
  const floors = Array.from({ length: 50 }, (_, index) => index % 7);
  expect(stops(-1, ...floors)).toEqual([-1, ...floors]);
});

test('takes a single number as an item, not as a length', () => {
  for (const floor of [0, -2, 12]) expect(stops(floor)).toStrictEqual([floor]);
});

test('keeps an argument that is an array as one item', () => {
  expect(stops([1, 2], [3])).toEqual([[1, 2], [3]]);
  expect(stops([1, 2])).toEqual([[1, 2]]);
});

test('keeps undefined and null like any other item', () => {
  expect(stops(undefined, undefined)).toStrictEqual([undefined, undefined]);
  expect(stops(null, 0)).toStrictEqual([null, 0]);
});

test('returns a new array from every call', () => {
  expect(stops('roof')).not.toBe(stops('roof'));
});

test('returns an array of the type of its arguments', () => {
  const dates = stops(new Date(0), new Date(1));
  expectTypeOf(dates).toExtend<Date[]>();
  expectTypeOf(dates[1]).toEqualTypeOf<Date>();
});

test('gives an empty array for no arguments', () => {
  expect(stops()).toEqual([]);
});
