import { expect, test } from 'vitest';
import { isLevel, isLine, isTags } from './solution.js';

test('accepts a level, and refuses another word', () => {
  expect(isLevel('warn')).toBe(true);
  expect(isLevel('loud')).toBe(false);
});

test('looks past the first tag', () => {
  expect(isTags(['disk', 'db'])).toBe(true);
  expect(isTags(['disk', 7])).toBe(false);
});

test('looks at the values in a line', () => {
  expect(isLine({ level: 'info', text: 'started' })).toBe(true);
  expect(isLine({ level: 'info', text: null })).toBe(false);
});
