import { expect, test } from 'vitest';
import { cheapest } from './solution.js';

test('gives back a flight as a flight', () => {
  const flights = [
    { to: 'Oslo', price: 120 },
    { to: 'Porto', price: 85 },
  ];
  expect(cheapest(flights)?.to).toBe('Porto');
});

test('gives undefined when there are no offers', () => {
  const none: { price: number }[] = [];
  expect(cheapest(none)).toBeUndefined();
});
