import { expect, expectTypeOf, test } from 'vitest';
import type { Chunk } from './chunk.js';
import { toGrid, toRows } from './solution.js';

function chunk<T>(slots: T[], used: number, next: Chunk<T> | null = null): Chunk<T> {
  return { slots, used, next };
}

test('gives no rows when there is no list', () => {
  expect(toRows(null)).toEqual([]);
  expect(toGrid(null, 0)).toEqual([]);
});

test('gives an empty row for a chunk with nothing in use', () => {
  const list = chunk([1, 9], 1, chunk(new Array<number>(2), 0, chunk([2, 3], 2)));
  expect(toRows(list)).toEqual([[1], [], [2, 3]]);
});

test('pads to the longest row, wherever that is', () => {
  const list = chunk([1, 9, 9], 1, chunk([2, 3, 9], 2, chunk([9, 9, 9], 0)));
  expect(toGrid(list, 0)).toEqual([[1, 0], [2, 3], [0, 0]]);
});

test('adds no padding when every row is empty', () => {
  expect(toGrid(chunk([9], 0, chunk([9], 0)), 0)).toEqual([[], []]);
});

test('keeps items that are undefined, null or zero', () => {
  const list = chunk([undefined, null, 0], 3, chunk<number | null | undefined>([4], 1));
  expect(toRows(list)).toEqual([[undefined, null, 0], [4]]);
  expect(toGrid(list, -1)).toEqual([[undefined, null, 0], [4, -1, -1]]);
});

test('leaves the list alone, even when a row is changed', () => {
  const list = chunk([1, 2], 2, chunk([3, 9], 1));
  for (const row of [...toRows(list), ...toGrid(list, 0)]) row.fill(7);
  expect(list).toEqual(chunk([1, 2], 2, chunk([3, 9], 1)));
});

test('gives each blank row an array of its own', () => {
  const grid = toGrid(chunk([9], 0, chunk([9], 0, chunk([1], 1))), 0);
  grid[0][0] = 7;
  expect(grid).toEqual([[7], [0], [1]]);
});

test('follows a list of 10,000 chunks', () => {
  let list = chunk([0], 1);
  for (let i = 1; i < 10_000; i++) list = chunk([i], 1, list);
  const rows = toRows(list);
  expect(rows.length).toBe(10_000);
  expect(rows[9_999]).toEqual([0]);
});

test('types the cells as items, or as items and blanks', () => {
  const list = chunk(['a'], 1);
  const blank = new Date(0);
  expectTypeOf(toRows(list)).toEqualTypeOf<string[][]>();
  expectTypeOf(toGrid(list, null)).toEqualTypeOf<(string | null)[][]>();
  expectTypeOf(toGrid(list, blank)).toEqualTypeOf<(string | Date)[][]>();
});

test('keeps an item that is an array, or that equals the blank', () => {
  expect(toRows(chunk([[1, 2], [3]], 2))).toEqual([[[1, 2], [3]]]);
  expect(toGrid(chunk([0, 0], 2, chunk([1], 1)), 0)).toEqual([[0, 0], [1, 0]]);
});

test('pads with a blank that is an array', () => {
  expect(toGrid(chunk([1, 2], 2, chunk([3], 1)), [0])).toEqual([[1, 2], [3, [0]]]);
});

test('holds the items themselves, not copies', () => {
  const item = { id: 1 };
  expect(toRows(chunk([item], 1))[0][0]).toBe(item);
  expect(toGrid(chunk([item], 1), null)[0][0]).toBe(item);
});

test('pads with a blank that is null', () => {
  expect(toGrid(chunk([1, 2], 2, chunk([3], 1)), null)).toStrictEqual([[1, 2], [3, null]]);
});
