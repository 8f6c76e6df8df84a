import { expect, test } from 'vitest';
import { poolPrice } from './subject.js';

test.each([
  [2, 0],
  [10, 3],
  [40, 7],
  [80, 5],
])('at age %i the price is %i', (age, price) => {
  expect(poolPrice(age)).toBe(price);
});
