import { expect, test } from 'vitest';
import { moveTo } from './solution.js';

test('moves the new customer and not the old one', () => {
  const address = { city: 'Lyon', country: 'FR' };
  const before = { name: 'Ana', address, pastCities: [] };
  const after = moveTo(before, 'Nice');
  expect(after.address.city).toBe('Nice');
  expect(after.pastCities).toEqual(['Lyon']);
  expect(before.address.city).toBe('Lyon');
});
