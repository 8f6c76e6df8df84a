import { expect, test } from 'vitest';
import { type Size, parseSize } from './solution.js';

test('accepts a plain string as a size', () => {
  const size: Size = 'medium';
  expect(parseSize('medium')).toBe(size);
});
