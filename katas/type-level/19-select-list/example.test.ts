import { expect, expectTypeOf, test } from 'vitest';
import { select } from './solution.js';

const books = [{ id: 1, name: 'Emma', pages: 474 }];

test('selects and renames columns', () => {
  const rows = select(books, 'id, name as title');
  expect(rows).toEqual([{ id: 1, title: 'Emma' }]);
  expectTypeOf(rows[0].title).toEqualTypeOf<string>();
});

test('rejects an unknown column', () => {
  // @ts-expect-error
  const neverCalled = () => select(books, 'id, author');
});
