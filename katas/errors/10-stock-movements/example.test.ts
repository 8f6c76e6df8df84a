import { expect, test } from 'vitest';
import { apply } from './solution.js';

test('sets the stock after a count', () => {
  expect(apply(10, { kind: 'count', found: 7 })).toBe(7);
});
