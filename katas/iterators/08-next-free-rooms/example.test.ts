import { expect, test } from 'vitest';
import { freeDates } from './solution.js';

test('gives the first page of free dates', () => {
  const nights = [3, 0, 1, 5].map((rooms, i) => ({ date: `May ${i + 1}`, rooms }));
  expect(freeDates(nights, 0, 2)).toEqual(['May 1', 'May 3']);
});
