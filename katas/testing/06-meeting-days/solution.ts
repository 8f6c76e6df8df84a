import { expect, test } from 'vitest';
import { commonDays, favourite } from './subject.js';

test('finds the days that are in both lists', () => {
  const days = commonDays(['Tue', 'Wed', 'Mon'], ['Mon', 'Fri', 'Tue']);
  expect(days.toSorted()).toEqual(['Mon', 'Tue']);
});

test('lists a repeated day once', () => {
  expect(commonDays(['Mon', 'Mon'], ['Mon', 'Mon'])).toEqual(['Mon']);
});

test('picks the day with the most votes', () => {
  expect(favourite(['Mon', 'Fri', 'Fri', 'Tue'])).toBe('Fri');
});

test('picks one of the winners in a tie', () => {
  const day = favourite(['Tue', 'Mon', 'Fri', 'Mon', 'Fri']);
  expect(['Mon', 'Fri']).toContain(day);
});

test('has no favourite without votes', () => {
  expect(favourite([])).toBe(undefined);
});
