import { expect, expectTypeOf, test } from 'vitest';
import { houseNumbers } from './solution.js';

test('includes the last number', () => {
  expect([...houseNumbers(10, 14)]).toEqual([10, 12, 14]);
  expect([...houseNumbers(5, 5)]).toEqual([5]);
});

test('yields nothing when first is above last', () => {
  expect([...houseNumbers(9, 8)]).toEqual([]);
});

test('can start an endless street', () => {
  const [a, b, c] = houseNumbers(2, Infinity);
  expect([a, b, c]).toEqual([2, 4, 6]);
});

test('has no limit of its own', () => {
  expect([...houseNumbers(1, 20_000)]).toHaveLength(10_000);
});

test('still yields numbers', () => {
  expectTypeOf([...houseNumbers(1, 1)]).toEqualTypeOf<number[]>();
});
