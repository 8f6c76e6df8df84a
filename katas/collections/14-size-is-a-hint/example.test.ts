import { expect, test } from 'vitest';
import { copyOut } from './solution.js';

/** Claims one size, and then gives these entries. */
function cacheOf<T>(size: number, entries: T[]) {
  return {
    size,
    *[Symbol.iterator]() {
      yield* entries;
    },
  };
}

test('leaves no spare slots in a new array when the cache shrinks', () => {
  expect(copyOut(cacheOf(4, ['a', 'b']), [])).toStrictEqual(['a', 'b']);
});

test('keeps the marker behind the entries when the cache grows', () => {
  const target = ['-', '-', '-'];
  expect(copyOut(cacheOf(1, ['a', 'b']), target)).toEqual(['a', 'b', null]);
});
