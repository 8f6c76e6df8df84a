import { expect, expectTypeOf, test } from 'vitest';
import { GrowingList } from './solution.js';

function listOf<T>(...items: T[]) {
  const arrays: (T | undefined)[][] = [];
  const list = new GrowingList<T>((length) => {
    const slots = Array.from({ length }, () => undefined);
    arrays.push(slots);
    return slots;
  });
  for (const item of items) list.push(item);
  return { list, arrays, lengths: () => arrays.map((slots) => slots.length) };
}

test('doubles only when a push finds every slot in use', () => {
  const { list, lengths } = listOf(1, 2, 3, 4, 5, 6, 7, 8);
  expect(lengths()).toEqual([2, 4, 8]);
  list.push(9);
  expect(lengths()).toEqual([2, 4, 8, 16]);
});

test('keeps every item at its index as it grows', () => {
  const { list } = listOf('a', 'b', 'c', 'd', 'e');
  expect(list.size).toBe(5);
  expect([0, 1, 2, 3, 4].map((index) => list.get(index)).join('')).toBe('abcde');
});

test('clears freed slots and keeps the length of the storage', () => {
  const { list, arrays } = listOf(1, 2, 3, 4);
  expect([list.pop(), list.pop(), list.pop()]).toEqual([4, 3, 2]);
  expect(list.size).toBe(1);
  expect(arrays.at(-1)).toEqual([1, undefined, undefined, undefined]);
});

test('uses a freed slot again without allocating', () => {
  const { list, lengths } = listOf(1, 2);
  list.pop();
  list.push(3);
  expect(list.get(1)).toBe(3);
  expect(lengths()).toEqual([2]);
});

test('refuses the index of a spare slot', () => {
  expect(() => listOf(1, 2, 3).list.get(3)).toThrow(RangeError);
});

test('refuses an index that is negative or not whole', () => {
  const { list } = listOf(1, 2);
  for (const index of [-1, 0.5, NaN]) {
    expect(() => list.get(index)).toThrow(RangeError);
  }
});

test('refuses a pop when it is empty, and stays usable', () => {
  const { list } = listOf<string>();
  expect(() => list.pop()).toThrow(RangeError);
  expect(list.size).toBe(0);
  list.push('a');
  expect(list.get(0)).toBe('a');
});

test('holds undefined like any other item', () => {
  const { list } = listOf(undefined, 0, undefined);
  expect(list.get(0)).toBeUndefined();
  expect([list.pop(), list.pop(), list.pop()]).toEqual([undefined, 0, undefined]);
});

test('takes and gives the item type only', () => {
  const { list } = listOf('a');
  expectTypeOf(list.get(0)).toEqualTypeOf<string>();
  expectTypeOf(list.pop()).toEqualTypeOf<string>();
  expectTypeOf(list.size).toEqualTypeOf<number>();
  // @ts-expect-error TS2345
  list.push(undefined);
});

test('moves undefined and zero to the same index when it grows', () => {
  const { list } = listOf(undefined, 0, undefined, 4, 5);
  expect([0, 1, 2, 3, 4].map((index) => list.get(index))).toEqual([undefined, 0, undefined, 4, 5]);
});
