import { expect, expectTypeOf, test } from 'vitest';
import { Leaderboard } from './solution.js';

const itself = (score: number) => score;

test('ranks an added entry by its score', () => {
  const board = new Leaderboard([10, 30], itself);
  board.add(20);
  expect(board.entries).toEqual([30, 20, 10]);
});

test('gives each caller an array that it may change', () => {
  const board = new Leaderboard([1, 2], itself);
  const mine = board.entries;
  mine.push(99);
  expect(mine).toEqual([2, 1, 99]);
  expect(board.entries).toEqual([2, 1]);
});

test('does not change entries that it has handed out', () => {
  const board = new Leaderboard([5], itself);
  const before = board.entries;
  board.add(8);
  expect(before).toEqual([5]);
});

test('leaves the initial array as it was', () => {
  const initial = [1, 3, 2];
  new Leaderboard(initial, itself).add(4);
  expect(initial).toEqual([1, 3, 2]);
});

test('does not see later changes to the initial array', () => {
  const initial = [7, 6];
  const board = new Leaderboard(initial, itself);
  initial.length = 0;
  expect(board.entries).toEqual([7, 6]);
});

test('hands back the same objects that were put in', () => {
  const reds = { points: 9 };
  const blues = { points: 4 };
  const board = new Leaderboard([reds], (team) => team.points);
  board.add(blues);
  expect(board.entries[0]).toBe(reds);
  expect(board.entries[1]).toBe(blues);
});

test('accepts a read-only array and keeps the entry type', () => {
  const initial: readonly string[] = ['ace'];
  const board = new Leaderboard(initial, (word) => word.length);
  expectTypeOf(board.entries).toEqualTypeOf<string[]>();
  // @ts-expect-error TS2345
  board.add([1]);
});

test('keeps every entry, even equal ones, whatever the scores are', () => {
  const board = new Leaderboard([9, 100, -3, 9], itself);
  for (const score of [9, 0.5, -20]) board.add(score);
  expect(board.entries).toEqual([100, 9, 9, 9, 0.5, -3, -20]);
});
