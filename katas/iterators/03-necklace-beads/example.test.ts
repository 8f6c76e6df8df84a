import { expect, test } from 'vitest';
import { Necklace } from './solution.js';

test('can be walked twice', () => {
  const necklace = new Necklace(['red', 'blue'], 3);
  expect([...necklace]).toEqual(['red', 'blue', 'red']);
  expect([...necklace]).toEqual(['red', 'blue', 'red']);
});
