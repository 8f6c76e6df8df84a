import { expect, expectTypeOf, test } from 'vitest';
import { ListView } from './solution.js';

test('shows a later change to the array', () => {
  const seats = [1, 2];
  const view = new ListView(seats);
  seats[0] = 9;
  expect(view.get(0)).toBe(9);
  expect(view.toArray()).toEqual([9, 2]);
});

test('follows the length of the array', () => {
  const seats = [1];
  const view = new ListView(seats);
  seats.push(2);
  expect([view.size, view.get(1)]).toEqual([2, 2]);
  seats.length = 0;
  expect(view.size).toBe(0);
  expect(() => view.get(0)).toThrow(RangeError);
});

test('refuses a bad index, and changes nothing', () => {
  const seats = [1, 2];
  const view = new ListView(seats);
  for (const index of [-1, 2, 0.5, NaN]) {
    expect(() => view.get(index)).toThrow(RangeError);
    expect(() => view.set(index, 9)).toThrow(RangeError);
  }
  expect(Object.entries(seats)).toEqual([['0', 1], ['1', 2]]);
});

test('holds undefined like any other item', () => {
  const view = new ListView([undefined, 0]);
  expect(view.set(0, 5)).toBeUndefined();
  expect(view.set(1, undefined)).toBe(0);
  expect([view.get(0), view.get(1)]).toEqual([5, undefined]);
});

test('gives a separate copy from toArray', () => {
  const seats = [1, 2];
  const view = new ListView(seats);
  const copy = view.toArray();
  copy[0] = 7;
  view.set(1, 8);
  expect([seats, copy]).toEqual([[1, 8], [7, 2]]);
});

test('takes and gives the item type only', () => {
  const view = new ListView(['free']);
  expectTypeOf(view.size).toEqualTypeOf<number>();
  expectTypeOf(view.get(0)).toEqualTypeOf<string>();
  expectTypeOf(view.set(0, 'Bo')).toEqualTypeOf<string>();
  expectTypeOf(view.toArray()).toEqualTypeOf<string[]>();
  // @ts-expect-error TS2345
  view.set(0, 4);
});

test('lists the items themselves, not copies', () => {
  const guest = { name: 'Ana' };
  expect(new ListView([guest]).toArray()[0]).toBe(guest);
});
