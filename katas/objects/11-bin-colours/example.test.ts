import { expect, test } from 'vitest';
import { binFor } from './solution.js';

test('knows where paper and glass go', () => {
  expect(binFor('paper')).toBe('blue bin on Monday');
  expect(binFor('glass')).toBe('green bin on Friday');
});
