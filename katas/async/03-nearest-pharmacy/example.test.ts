import { expect, test } from 'vitest';
import { directions, type Maps } from './solution.js';

test('names the nearest pharmacy', async () => {
  const maps: Maps = {
    locate: async () => [3, 4],
    pharmacyNear: async () => 'Green Cross',
  };
  expect(await directions(maps, '1 Mill Road')).toBe('Go to Green Cross');
});
