import { expect, expectTypeOf, test } from 'vitest';
import { preview } from './solution.js';

function archive() {
  const state = { fetched: 0, open: false };
  function* read() {
    state.open = true;
    try {
      while (state.fetched < 100) yield ++state.fetched;
    } finally {
      state.open = false;
    }
  }
  return { state, pages: read() };
}

test('yields everything from a short source', () => {
  expect([...preview([undefined, 0, ''], 9)]).toEqual([undefined, 0, '']);
});

test('fetches nothing for a count of 0', () => {
  const { state, pages } = archive();
  expect([...preview(pages, 0)]).toEqual([]);
  expect(state.fetched).toBe(0);
});

test('closes the source after the last page', () => {
  const { state, pages } = archive();
  expect([...preview(pages, 3)]).toEqual([1, 2, 3]);
  expect(state).toEqual({ fetched: 3, open: false });
});

test('fetches no more and closes the source when the reader stops', () => {
  const { state, pages } = archive();
  for (const page of preview(pages, 10)) break;
  expect(state).toEqual({ fetched: 1, open: false });
});

test('keeps the type of the pages', () => {
  expectTypeOf([...preview(new Set(['a']), 1)]).toEqualTypeOf<string[]>();
  expectTypeOf(preview).parameter(1).toEqualTypeOf<number>();
});
