import { expect, test } from 'vitest';
import { sameRoute } from './solution.js';

test('accepts equal routes', () => {
  expect(sameRoute(['Zoo', 'Park'], ['Zoo', 'Park'])).toBe(true);
});

test('rejects a different stop', () => {
  expect(sameRoute(['Zoo', 'Park'], ['Zoo', 'Port'])).toBe(false);
});
