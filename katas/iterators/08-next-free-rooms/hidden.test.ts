import { expect, expectTypeOf, test } from 'vitest';
import { type Night, freeDates } from './solution.js';

function calendar() {
  const state = { read: 0 };
  function* nights(): Generator<Night> {
    while (state.read < 30_000) {
      const day = ++state.read;
      yield { date: `day ${day}`, rooms: day % 2 };
    }
  }
  return { state, nights: nights() };
}

test('counts only free nights towards the pages', () => {
  const dates = freeDates(calendar().nights, 2, 3);
  expect(dates).toEqual(['day 13', 'day 15', 'day 17']);
});

test('finds a page far ahead', () => {
  expect(freeDates(calendar().nights, 10_000, 1)).toEqual(['day 20001']);
});

test('reads no further than the last night of the page', () => {
  const { state, nights } = calendar();
  freeDates(nights, 1, 2);
  expect(state.read).toBe(7);
});

test('gives a short or empty page at the end of any iterable', () => {
  const nights = new Set([
    { date: 'Mon', rooms: -1 },
    { date: 'Tue', rooms: 8 },
  ]);
  expect(freeDates(nights, 0, 4)).toEqual(['Tue']);
  expect(freeDates(nights, 1, 4)).toEqual([]);
});

test('still returns an array of strings', () => {
  expectTypeOf(freeDates).returns.toExtend<readonly string[]>();
});
