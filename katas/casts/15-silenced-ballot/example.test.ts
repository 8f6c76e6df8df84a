import { expect, test } from 'vitest';
import { majority, tally } from './solution.js';

test('counts the votes for each option', () => {
  expect(tally(['yes', 'no'], ['yes', 'no', 'yes'])).toEqual({ yes: 2, no: 1 });
});

test('finds the option with a majority', () => {
  expect(majority(['yes', 'no'], ['yes', 'no', 'yes'])).toBe('yes');
});
