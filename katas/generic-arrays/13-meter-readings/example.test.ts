import { expect, test } from 'vitest';
import { dailyUse, readingOn } from './solution.js';

test('finds the reading for a day, or throws', () => {
  expect(readingOn([120, 127], 1)).toBe(127);
  expect(() => readingOn([120, 127], 2)).toThrow(RangeError);
});

test('computes the use from one day to the next', () => {
  expect(dailyUse([120, 127, 139])).toEqual([7, 12]);
});
