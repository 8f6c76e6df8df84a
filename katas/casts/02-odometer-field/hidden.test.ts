import { expect, expectTypeOf, test } from 'vitest';
import { mileage } from './solution.js';

test('accepts zero, and leading zeros', () => {
  expect(mileage(0)).toBe(0);
  expect(mileage('0')).toBe(0);
  expect(mileage('000815')).toBe(815);
});

test('refuses numbers that are negative or not whole', () => {
  for (const field of [-1, 10.5, NaN, Infinity]) {
    expect(() => mileage(field)).toThrow(TypeError);
  }
});

test('refuses an empty or blank string', () => {
  expect(() => mileage('')).toThrow(TypeError);
  expect(() => mileage('  ')).toThrow(TypeError);
});

test('refuses a string that holds more than digits', () => {
  for (const field of ['12k', '-5', '1.5', '1e3', ' 12', '12 ']) {
    expect(() => mileage(field)).toThrow(TypeError);
  }
});

test('refuses what is neither a number nor a string', () => {
  for (const field of [null, undefined, true, [7], {}]) {
    expect(() => mileage(field)).toThrow(TypeError);
  }
});

test('returns a number', () => {
  expectTypeOf(mileage('1')).toEqualTypeOf<number>();
});

test('accepts a very large whole number, in both forms', () => {
  expect(mileage(5_000_000_000)).toBe(5_000_000_000);
  expect(mileage('5000000000')).toBe(5_000_000_000);
});

test('refuses digits with a sign, a prefix or a line break', () => {
  for (const field of ['+5', '0x10', '12\n', '1,000']) {
    expect(() => mileage(field)).toThrow(TypeError);
  }
});
