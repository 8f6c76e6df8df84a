import { expect, test } from 'vitest';
import { deal } from './solution.js';

test('gives one card to each player in turn', () => {
  expect(deal(['A', 'K', 'Q', 'J', '10'], 2)).toEqual([
    ['A', 'Q', '10'],
    ['K', 'J'],
  ]);
});

test('refuses a table with no players', () => {
  expect(() => deal(['A'], 0)).toThrow(RangeError);
});
