import { expect, test } from 'vitest';
import { footer, numberColumn, textColumn } from './solution.js';

test('adds up numbers and counts text', () => {
  expect(footer(numberColumn([5, 7]))).toBe('total 12');
  expect(footer(textColumn(['oak', 'ash', 'elm']))).toBe('count 3');
});

test('shows a total under an empty column of numbers', () => {
  expect(footer(numberColumn([]))).toBe('total 0');
});
