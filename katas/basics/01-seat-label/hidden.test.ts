import { expect, expectTypeOf, test } from 'vitest';
import { seatLabel } from './solution.js';

test('labels any row and seat', () => {
  expect(seatLabel('AA', 3)).toBe('Row AA, seat 3');
});

test('takes the row as a string', () => {
  expectTypeOf(seatLabel).parameter(0).toEqualTypeOf<string>();
});

test('takes the seat as a number', () => {
  expectTypeOf(seatLabel).parameter(1).toEqualTypeOf<number>();
});

test('still returns a string', () => {
  expectTypeOf(seatLabel).returns.toExtend<string>();
});
