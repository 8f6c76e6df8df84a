import { expect, expectTypeOf, test } from 'vitest';
import { giftCard } from './solution.js';

test('keeps a separate balance for each card', () => {
  const small = giftCard(10);
  const large = giftCard(9000);
  expect([small(1), large(1), small(2)]).toEqual([9, 8999, 7]);
});

test('can pay nothing, and can pay everything', () => {
  const pay = giftCard(8);
  expect([pay(0), pay(8), pay(0)]).toEqual([8, 0, 0]);
});

test('refuses more than is left, and takes nothing', () => {
  const pay = giftCard(10);
  pay(6);
  expect(() => pay(5)).toThrow(RangeError);
  expect(pay(1)).toBe(3);
});

test('refuses a negative price, and adds nothing', () => {
  const pay = giftCard(10);
  expect(() => pay(-1)).toThrow(RangeError);
  expect(pay(1)).toBe(9);
});

test('still returns a function from number to number', () => {
  expectTypeOf(giftCard(1)).toEqualTypeOf<(price: number) => number>();
});
