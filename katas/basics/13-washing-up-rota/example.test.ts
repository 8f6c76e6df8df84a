import { expect, test } from 'vitest';
import { nextWeek } from './solution.js';

test('sends the first to the back', () => {
  expect(nextWeek([1, 2, 3])).toEqual([2, 3, 1]);
});

test('gives strings back as strings', () => {
  const floors: string[] = nextWeek(['ground', 'top']);
  expect(floors).toEqual(['top', 'ground']);
});
