import { expect, expectTypeOf, test } from 'vitest';
import { dailyUse, readingOn } from './solution.js';

function withMissedDay(): number[] {
  const readings = [40];
  readings[2] = 55;
  return readings;
}

test('treats 0 as a reading', () => {
  expect(readingOn([0, 4], 0)).toBe(0);
  expect(dailyUse([0, 0, 4, 9])).toEqual([0, 4, 5]);
});

test('has no reading for a negative or fractional day', () => {
  expect(() => readingOn([3, 8], -1)).toThrow(RangeError);
  expect(() => readingOn([3, 8], 0.5)).toThrow(RangeError);
});

test('has no reading for a hole, but has those around it', () => {
  expect(() => readingOn(withMissedDay(), 1)).toThrow(RangeError);
  expect(readingOn(withMissedDay(), 2)).toBe(55);
});

test('refuses to compute the use across a hole', () => {
  expect(() => dailyUse(withMissedDay())).toThrow(RangeError);
});

test('finds no use in fewer than two readings', () => {
  expect(dailyUse([])).toEqual([]);
  expect(dailyUse([12])).toEqual([]);
  expect(dailyUse(new Array<number>(1))).toEqual([]);
});

test('takes read-only readings and gives plain numbers', () => {
  const readings: readonly number[] = [1, 2];
  expectTypeOf(readingOn(readings, 0)).toEqualTypeOf<number>();
  expectTypeOf(dailyUse(readings)).toEqualTypeOf<number[]>();
});

test('accepts any number as a reading, and a use that is negative', () => {
  expect(readingOn([-1], 0)).toBe(-1);
  expect(dailyUse([5, -1, 2.5])).toEqual([-6, 3.5]);
});

test('refuses a hole at either end', () => {
  const first: number[] = [];
  first[1] = 8;
  const last = [8];
  last.length = 2;
  expect(() => dailyUse(first)).toThrow(RangeError);
  expect(() => dailyUse(last)).toThrow(RangeError);
});
