import { expect, test } from 'vitest';
import { winners } from './solution.js';

test('finds the candidate with the most votes', () => {
  const ballots = [
    { voter: 'Ana', choice: 'Kim' },
    { voter: 'Bo', choice: 'Raj' },
    { voter: 'Cy', choice: 'Raj' },
  ];
  expect(winners(ballots)).toEqual(['Raj']);
});
