import { expect, test } from 'vitest';
import { ListView } from './solution.js';

test('writes to the array, and returns the old item', () => {
  const seats = ['free', 'free'];
  expect(new ListView(seats).set(1, 'Ana')).toBe('free');
  expect(seats).toEqual(['free', 'Ana']);
});

test('refuses an index past the end', () => {
  expect(() => new ListView(['free']).get(1)).toThrow(RangeError);
});
