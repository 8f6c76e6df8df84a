import { expect, test } from 'vitest';
import { display } from './solution.js';

test('shows a number with two decimal places', () => {
  expect(display(3.5)).toBe('3.50');
});

test('trims text', () => {
  expect(display('  Rent ')).toBe('Rent');
});

test('shows an unused cell as a dash', () => {
  expect(display(null)).toBe('-');
});
