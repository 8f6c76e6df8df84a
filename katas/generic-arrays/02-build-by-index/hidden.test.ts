import { expect, expectTypeOf, test, vi } from 'vitest';
import { build } from './solution.js';

test('puts the result for each index in its slot', () => {
  expect(build(5, (i) => i * i)).toEqual([0, 1, 4, 9, 16]);
});

test('calls make once for each slot, from first to last', () => {
  const seen: number[] = [];
  build(4, (i) => seen.push(i));
  expect(seen).toEqual([0, 1, 2, 3]);
});

test('makes nothing for a length of 0', () => {
  const make = vi.fn(() => 'seat');
  expect(build(0, make)).toEqual([]);
  expect(make).not.toHaveBeenCalled();
});

test('leaves no hole where make returns undefined', () => {
  expect(Object.keys(build(2, () => undefined))).toEqual(['0', '1']);
});

test('returns an array of what make returns', () => {
  expectTypeOf(build(2, (i) => new Date(i))).toEqualTypeOf<Date[]>();
});

test('keeps an array that make returns as one item', () => {
  expect(build(2, (i) => [i, i])).toEqual([[0, 0], [1, 1]]);
});
