import { expect, test } from 'vitest';
import { Hold, bookPair } from './solution.js';

test('gives a seat back at the end of the block', () => {
  const free = new Set(['A1']);
  {
    using hold = new Hold(free, 'A1');
    expect(free.size).toBe(0);
  }
  expect(free.size).toBe(1);
});

test('keeps both seats after a payment', () => {
  const free = new Set(['A1', 'A2', 'A3']);
  expect(bookPair(free, 'A1', 'A2', () => true)).toBe(true);
  expect([...free]).toEqual(['A3']);
});
