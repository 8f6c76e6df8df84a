import { expect, test } from 'vitest';
import { Leaderboard } from './solution.js';

test('keeps its order when a caller reverses the entries', () => {
  const board = new Leaderboard(['zoo', 'quartz', 'jinx'], (word) => word.length);
  board.entries.reverse();
  expect(board.entries).toEqual(['quartz', 'jinx', 'zoo']);
});
