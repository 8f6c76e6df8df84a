import { expect, test } from 'vitest';
import { inBatches } from './solution.js';

test('splits into batches of the given size', () => {
  expect(inBatches(['a', 'b', 'c', 'd'], 2)).toEqual([['a', 'b'], ['c', 'd']]);
});
