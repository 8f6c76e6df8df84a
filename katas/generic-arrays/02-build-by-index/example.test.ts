import { expect, test } from 'vitest';
import { build } from './solution.js';

test('labels a row of seats', () => {
  expect(build(3, (i) => `F${i + 1}`)).toEqual(['F1', 'F2', 'F3']);
});
