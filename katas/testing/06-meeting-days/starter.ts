import { expect, test } from 'vitest';
import { commonDays, favourite } from './subject.js';

test('finds the days that are in both lists', () => {
  const days = commonDays(['Tue', 'Mon'], ['Mon', 'Tue']);
  expect(days).toEqual(['Tue', 'Mon']);
});

test('picks a day in a tie', () => {
  expect(favourite(['Mon', 'Fri'])).toBe('Mon');
});
