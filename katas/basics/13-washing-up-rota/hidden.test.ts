import { expect, expectTypeOf, test } from 'vitest';
import { nextWeek } from './solution.js';

test('keeps the item type, whatever it is', () => {
  const flats = [4, 7];
  const teams = [{ floor: 1 }, { floor: 2 }];
  expectTypeOf(nextWeek(flats)).toEqualTypeOf<number[]>();
  expectTypeOf(nextWeek(teams)).toEqualTypeOf<{ floor: number }[]>();
});

test('accepts a readonly array', () => {
  const rota: readonly string[] = ['a', 'b', 'c', 'd'];
  expect(nextWeek(rota)).toEqual(['b', 'c', 'd', 'a']);
});

test('leaves the old rota alone', () => {
  const rota = ['a', 'b'];
  nextWeek(rota);
  expect(rota).toEqual(['a', 'b']);
});

test('returns a new array, even for a rota of one', () => {
  const rota = ['a'];
  expect(nextWeek(rota)).toEqual(['a']);
  expect(nextWeek(rota)).not.toBe(rota);
});

test('keeps an empty rota empty', () => {
  expect(nextWeek([])).toHaveLength(0);
});
