import { expect, test } from 'vitest';
import { lateTitles, totalFine } from './solution.js';

const loans = [
  { title: 'Rivers', daysLate: 3 },
  { title: 'Stars', daysLate: 0 },
  { title: 'Bread', daysLate: 1 },
];

test('lists the late titles', () => {
  expect(lateTitles(loans)).toEqual(['Rivers', 'Bread']);
});

test('adds up the fines', () => {
  expect(totalFine(loans)).toBe(80);
});
