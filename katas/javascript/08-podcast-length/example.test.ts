import { expect, test } from 'vitest';
import { showLength } from './solution.js';

test('shows minutes and seconds', () => {
  expect(showLength(135)).toBe('2:15');
});

test('shows the seconds as two digits', () => {
  expect(showLength(245)).toBe('4:05');
});
