import { expect, test } from 'vitest';
import { poolPrice } from './subject.js';

test.each([
  [0, 0],
  [3, 0],
  [4, 3],
  [15, 3],
  [16, 7],
  [64, 7],
  [65, 5],
  [120, 5],
])('at age %i the price is %i', (age, price) => {
  expect(poolPrice(age)).toBe(price);
});
