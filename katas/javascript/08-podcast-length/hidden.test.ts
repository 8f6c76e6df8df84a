import { expect, expectTypeOf, test } from 'vitest';
import { showLength } from './solution.js';

test('counts only whole minutes', () => {
  expect(showLength(0)).toBe('0:00');
  expect(showLength(10)).toBe('0:10');
  expect(showLength(119)).toBe('1:59');
});

test('has no hours', () => {
  expect(showLength(4500)).toBe('75:00');
  expect(showLength(600_009)).toBe('10000:09');
});

test('rounds to the nearest second', () => {
  expect(showLength(61.4)).toBe('1:01');
  expect(showLength(62.5)).toBe('1:03');
});

test('carries a rounded second into the minutes', () => {
  expect(showLength(59.7)).toBe('1:00');
});

test('still takes a number and returns a string', () => {
  expectTypeOf(showLength).parameter(0).toEqualTypeOf<number>();
  expectTypeOf(showLength).returns.toExtend<string>();
});
