import { expect, test } from 'vitest';
import { Paint, Tinted } from './solution.js';

test('compares paints by their code', () => {
  expect(new Paint('sage').equals(new Paint('sage'))).toBe(true);
  expect(new Paint('sage').equals(new Paint('slate'))).toBe(false);
});

test('is not equal to null', () => {
  expect(new Paint('sage').equals(null)).toBe(false);
  expect(new Tinted('sage', 3).equals(null)).toBe(false);
});
