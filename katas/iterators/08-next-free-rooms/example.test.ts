import { expect, test } from 'vitest';
import { freeDates } from './solution.js';

test('gives the first page of free dates', () => {
  const nights = [
    { date: 'May 1', rooms: 3 },
    { date: 'May 2', rooms: 0 },
    { date: 'May 3', rooms: 1 },
    { date: 'May 4', rooms: 5 },
  ];
  expect(freeDates(nights, 0, 2)).toEqual(['May 1', 'May 3']);
});
