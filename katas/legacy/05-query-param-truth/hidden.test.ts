import { expect, expectTypeOf, test } from 'vitest';
import * as legacy from './legacy.js';
import { param, tagsOf } from './solution.js';

test("exports the library's own param", () => {
  expect(param).toBe(legacy.param);
});

test('declares everything that param returns', () => {
  const neverCalled = () => {
    const results: ReturnType<typeof param>[] = ['a', true, null, ['a', 'b'], ['a', true]];
  };
});

test('declares nothing that param cannot return', () => {
  expectTypeOf(param('a=1', 'a')).not.toBeAny();
  expectTypeOf(param('a=1', 'a')).toExtend<string | boolean | null | readonly (string | boolean)[]>();
});

test('keeps the parameters of param', () => {
  expectTypeOf(param).parameters.toEqualTypeOf<[string, string]>();
});

test('keeps the order, and repeated tags', () => {
  expect(tagsOf('tag=Pie&sort=new&tag=FIG&tag=pie')).toEqual(['pie', 'fig', 'pie']);
});

test('keeps an empty value', () => {
  expect(tagsOf('tag=')).toEqual(['']);
  expect(tagsOf('tag=&tag=Fig')).toEqual(['', 'fig']);
});

test('leaves out a tag with no value', () => {
  expect(tagsOf('tag')).toEqual([]);
  expect(tagsOf('tag&tag=Fig&tag')).toEqual(['fig']);
});

test('returns an array of strings', () => {
  expectTypeOf(tagsOf).returns.toEqualTypeOf<string[]>();
});

test('keeps a value that is the word true, or that has a comma or an equals sign', () => {
  expect(tagsOf('tag=true&tag=A,B&tag=x=Y')).toEqual(['true', 'a,b', 'x=y']);
});

test('ignores a parameter whose name only contains tag', () => {
  expect(tagsOf('hashtag=a&tags=b&tag=c&q=tag=d')).toEqual(['c']);
});
