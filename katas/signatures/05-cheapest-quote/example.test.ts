import { expect, test } from 'vitest';
import { cheapest } from './solution.js';

test('picks the lowest price', () => {
  const road = { by: 'road', price: 40 };
  const rail = { by: 'rail', price: 25 };
  expect(cheapest(road, rail).by).toBe('rail');
});

test('needs at least one quote', () => {
  // @ts-expect-error
  const neverCalled = () => cheapest();
});
