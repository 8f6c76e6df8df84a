import { expect, expectTypeOf, test } from 'vitest';
import { parkingFee } from './solution.js';

test('is free up to exactly 2 hours', () => {
  expect(parkingFee(0)).toBe(0);
  expect(parkingFee(2)).toBe(0);
});

test('charges a longer stay for all its hours', () => {
  expect([3, 5, 6].map((hours) => parkingFee(hours))).toEqual([9, 15, 18]);
});

test('never charges more than 20', () => {
  expect(parkingFee(7)).toBe(20);
  expect(parkingFee(5000)).toBe(20);
});

test('still takes a number and returns a number', () => {
  expectTypeOf(parkingFee).parameter(0).toEqualTypeOf<number>();
  expectTypeOf(parkingFee).returns.toExtend<number>();
});
