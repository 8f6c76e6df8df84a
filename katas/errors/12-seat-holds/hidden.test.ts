import { expect, expectTypeOf, test, vi } from 'vitest';
import { Hold, bookPair } from './solution.js';

const row = () => new Set(['B1', 'B2', 'B3']);

test('does not free a seat twice', () => {
  const free = row();
  const hold = new Hold(free, 'B1');
  hold[Symbol.dispose]();
  new Hold(free, 'B1').keep();
  hold[Symbol.dispose]();
  expect(free.has('B1')).toBe(false);
});

test('holds both seats during the one payment', () => {
  const free = row();
  const seen: string[][] = [];
  bookPair(free, 'B3', 'B1', () => seen.push([...free]) > 0);
  expect(seen).toEqual([['B2']]);
  expect([...free]).toEqual(['B2']);
});

test('gives both seats back when the payment is refused', () => {
  const free = row();
  expect(bookPair(free, 'B1', 'B2', () => false)).toBe(false);
  expect(free).toEqual(row());
});

test('gives both seats back when the payment throws', () => {
  const free = row();
  const pay = () => {
    throw new Error('Bank offline');
  };
  expect(() => bookPair(free, 'B1', 'B2', pay)).toThrow('Bank offline');
  expect(free).toEqual(row());
});

test('takes no seat and no payment when the second seat is not free', () => {
  for (const second of ['Z9', 'B1']) {
    const free = row();
    const pay = vi.fn(() => true);
    expect(() => bookPair(free, 'B1', second, pay)).toThrow(RangeError);
    expect(free).toEqual(row());
    expect(pay).not.toHaveBeenCalled();
  }
});

test('keeps its types', () => {
  expectTypeOf<Hold>().toExtend<Disposable>();
  expectTypeOf(bookPair).returns.toEqualTypeOf<boolean>();
  expectTypeOf(bookPair).parameter(3).toEqualTypeOf<() => boolean>();
});
