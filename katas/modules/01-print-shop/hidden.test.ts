import { expect, expectTypeOf, test } from 'vitest';
import * as paper from './paper.js';
import * as price from './price.js';
import * as quote from './quote.js';

test('paper.ts exports sheetsFor and Sides by name', () => {
  expect(Object.keys(paper)).toEqual(['sheetsFor']);
  expectTypeOf<paper.Sides>().toEqualTypeOf<1 | 2>();
  expectTypeOf(paper.sheetsFor).toEqualTypeOf<
    (pages: number, sides: 1 | 2) => number
  >();
  expect(paper.sheetsFor(9, 2)).toBe(5);
});

test('price.ts exports a default and one name', () => {
  expect(Object.keys(price).sort()).toEqual(['CENTS_PER_SHEET', 'default']);
  expect([price.default(10), price.CENTS_PER_SHEET]).toEqual([70, 7]);
  expectTypeOf(price.default).toEqualTypeOf<(sheets: number) => number>();
});

test('quote.ts exports quote by name', () => {
  expect(Object.keys(quote)).toEqual(['quote']);
  expect(quote.quote(1000, 1)).toBe('7000 cents');
  expectTypeOf(quote.quote).toEqualTypeOf<
    (pages: number, sides: 1 | 2) => string
  >();
});
