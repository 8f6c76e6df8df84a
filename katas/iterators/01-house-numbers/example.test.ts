import { expect, test } from 'vitest';
import { houseNumbers } from './solution.js';

test('yields every second number', () => {
  expect([...houseNumbers(1, 8)]).toEqual([1, 3, 5, 7]);
});
