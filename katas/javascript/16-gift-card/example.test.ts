import { expect, test } from 'vitest';
import { giftCard } from './solution.js';

test('remembers what is left', () => {
  const pay = giftCard(50);
  expect(pay(20)).toBe(30);
  expect(pay(5)).toBe(25);
});

test('refuses a price that is too high', () => {
  expect(() => giftCard(10)(11)).toThrow(RangeError);
});
