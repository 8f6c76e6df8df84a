import { expect, expectTypeOf, test } from 'vitest';
import { fillPage } from './solution.js';

test('writes no marker and leaves the other slots alone', () => {
  const page = [9, 9, 9, 9];
  expect(fillPage([1, 0].values(), page)).toBe(2);
  expect(page).toStrictEqual([1, 0, 9, 9]);
});

test('counts null and undefined cells, even at the end', () => {
  const page: (number | null | undefined)[] = [9, 9, 9, 9];
  expect(fillPage([undefined, 1, null].values(), page)).toBe(3);
  expect(page.slice(0, 3)).toStrictEqual([undefined, 1, null]);
});

test('loses no cell between pages', () => {
  function* column() {
    yield* [1, 2, 3, 4, 5];
  }
  const cells = column();
  const page = [0, 0];
  const read = () => {
    const count = fillPage(cells, page);
    return page.slice(0, count);
  };
  expect([read(), read(), read(), read()]).toEqual([[1, 2], [3, 4], [5], []]);
});

test('takes no cell for a page of length 0', () => {
  const cells = ['a'].values();
  const page: string[] = [];
  expect(fillPage(cells, page)).toBe(0);
  expect(page).toStrictEqual([]);
  expect(cells.next().value).toBe('a');
});

test('takes a page of the cell type', () => {
  expectTypeOf(fillPage(['a'].values(), [''])).toEqualTypeOf<number>();
  // @ts-expect-error
  fillPage(['a'].values(), [0]);
});
