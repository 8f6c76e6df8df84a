import { expect, expectTypeOf, test } from 'vitest';
import { sameRoute } from './solution.js';

test('accepts two empty routes', () => {
  expect(sameRoute([], [])).toBe(true);
});

test('rejects a route that is only the beginning of the other', () => {
  expect(sameRoute(['A'], ['A', 'B'])).toBe(false);
  expect(sameRoute(['A', 'B'], ['A'])).toBe(false);
  expect(sameRoute([], [''])).toBe(false);
});

test('compares every position', () => {
  expect(sameRoute(['X', 'B', 'C'], ['A', 'B', 'C'])).toBe(false);
  expect(sameRoute(['A', 'X', 'C'], ['A', 'B', 'C'])).toBe(false);
  expect(sameRoute(['A', 'B'], ['B', 'A'])).toBe(false);
});

test('compares names exactly', () => {
  expect(sameRoute(['Zoo'], ['zoo'])).toBe(false);
  expect(sameRoute(['Zoo'], ['Zoo '])).toBe(false);
});

test('allows any text in a name', () => {
  const ascii = Array.from({ length: 128 }, (_, i) => String.fromCharCode(i));
  for (const mark of [...ascii, '', ', ', '->', ' -> ', ' - ', '::', '||']) {
    expect(sameRoute([`A${mark}B`, 'C'], ['A', `B${mark}C`])).toBe(false);
  }
});

test('leaves the arrays unchanged', () => {
  const a = ['B', 'A'];
  const b = ['B', 'A'];
  expect(sameRoute(a, b)).toBe(true);
  expect([a, b]).toEqual([['B', 'A'], ['B', 'A']]);
});

test('still takes arrays of strings and returns a boolean', () => {
  expectTypeOf(sameRoute).parameter(0).toExtend<readonly string[]>();
  expectTypeOf(sameRoute).parameter(1).toExtend<readonly string[]>();
  expectTypeOf(sameRoute).returns.toEqualTypeOf<boolean>();
});
