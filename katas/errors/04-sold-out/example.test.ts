import { expect, test } from 'vitest';
import { SoldOutError, checkout } from './solution.js';

test('explains that a product is sold out', () => {
  const order = () => {
    throw new SoldOutError('tea');
  };
  expect(checkout(order)).toBe('Sorry, no tea today');
});
