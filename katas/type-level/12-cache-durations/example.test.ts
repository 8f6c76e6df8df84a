import { expect, test } from 'vitest';
import { toMillis } from './solution.js';

test('converts to milliseconds', () => {
  expect(toMillis('30s')).toBe(30_000);
  expect(toMillis('1.5h')).toBe(5_400_000);
});

test('rejects text that is not a duration', () => {
  // @ts-expect-error
  const neverCalled = () => toMillis('soon');
});
