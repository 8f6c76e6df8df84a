import { expect, test } from 'vitest';
import { mileage } from './solution.js';

test('returns a whole number as it is', () => {
  expect(mileage(42000)).toBe(42000);
});

test('converts a string of digits', () => {
  expect(mileage('42000') + 6000).toBe(48000);
});

test('refuses a word', () => {
  expect(() => mileage('lots')).toThrow(TypeError);
});
