import { expect, test } from 'vitest';
import { recipeLine } from './solution.js';

test('puts a note in brackets', () => {
  const butter = { name: 'butter', grams: 50, note: 'softened' };
  expect(recipeLine(butter)).toBe('50 g butter (softened)');
});

test('has no brackets when there is no note', () => {
  expect(recipeLine({ name: 'flour', grams: 200 })).toBe('200 g flour');
});
