import { expect, test } from 'vitest';
import type { Chunk } from './chunk.js';
import { toGrid, toRows } from './solution.js';

const list: Chunk<string> = {
  slots: ['a', 'b', 'c', 'stale'],
  used: 3,
  next: { slots: ['d', 'stale', 'stale', 'stale'], used: 1, next: null },
};

test('gives one row of items for each chunk', () => {
  expect(toRows(list)).toEqual([['a', 'b', 'c'], ['d']]);
});

test('pads the rows of a grid to the longest', () => {
  expect(toGrid(list, '.')).toEqual([
    ['a', 'b', 'c'],
    ['d', '.', '.'],
  ]);
});
