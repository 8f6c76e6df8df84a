import { expect, expectTypeOf, test } from 'vitest';
import { copyOut } from './solution.js';

/** Claims one size, and then gives these entries. */
function cacheOf<T>(size: number, entries: T[]) {
  return {
    size,
    walks: 0,
    *[Symbol.iterator]() {
      this.walks++;
      yield* entries;
    },
  };
}

test('returns the target when the entries fit after all', () => {
  const target = [7, 8, 9];
  expect(copyOut(cacheOf(5, [1]), target)).toBe(target);
  expect(target).toStrictEqual([1, null, 9]);
});

test('writes no marker when the entries turn out to fit exactly', () => {
  for (const size of [0, 2, 5]) {
    const target = [8, 9];
    expect(copyOut(cacheOf(size, [1, 2]), target)).toBe(target);
    expect(target).toStrictEqual([1, 2]);
  }
});

test('marks the first slot when every entry has expired', () => {
  const target = [7, 8, 9];
  copyOut(cacheOf<number>(2, []), target);
  expect(target).toStrictEqual([null, 8, 9]);
});

test('does not touch a target that is too small for the entries', () => {
  const target = [8, 9];
  expect(copyOut(cacheOf(1, [1, 2, 3]), target)).toStrictEqual([1, 2, 3]);
  expect(target).toStrictEqual([8, 9]);
});

test('keeps entries that are null or undefined', () => {
  const entries = [1, null, undefined];
  expect(copyOut(cacheOf(6, entries), [])).toStrictEqual(entries);
});

test('walks the cache once', () => {
  for (const target of [[], [0, 0, 0]]) {
    const cache = cacheOf(2, [1, 2]);
    copyOut(cache, target);
    expect(cache.walks).toBe(1);
  }
});

test('says in its result type that a slot may be null', () => {
  const target: (string | null)[] = [];
  const result = copyOut(cacheOf<string>(0, []), target);
  expectTypeOf(result).toEqualTypeOf<(string | null)[]>();
});

test('writes the marker over a slot that holds 0, and keeps equal entries', () => {
  expect(copyOut(cacheOf(2, [4, 4]), [1, 1, 0, 1])).toStrictEqual([4, 4, null, 1]);
});

test('writes the marker in a new array that has only holes', () => {
  expect(copyOut(cacheOf(1, [4]), new Array<number | null>(3))[1]).toBeNull();
});
