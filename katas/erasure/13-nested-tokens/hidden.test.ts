import { expect, expectTypeOf, test } from 'vitest';
import { arrayOf, checked, mapOf, orNull } from './solution.js';
import { number, text, type Token } from './token.js';

test('accepts empty containers', () => {
  expect(arrayOf(text).is([])).toBe(true);
  expect(mapOf(text, number).is(new Map())).toBe(true);
});

test('takes only a real array for an array', () => {
  for (const value of [null, undefined, 'ab', new Set(['a']), { length: 0 }]) {
    expect(arrayOf(text).is(value)).toBe(false);
  }
  expect(arrayOf(number).is(new Uint8Array(1))).toBe(false);
});

test('counts a hole as undefined', () => {
  const nothing: Token<undefined> = { name: 'undefined', is: (value) => value === undefined };
  expect(arrayOf(number).is(new Array(2))).toBe(false);
  expect(arrayOf(nothing).is(new Array(2))).toBe(true);
});

test('takes only a Map for a map', () => {
  for (const value of [null, undefined, { a: 1 }, [['a', 1]], new Set()]) {
    expect(mapOf(text, number).is(value)).toBe(false);
  }
});

test('checks every key and every value of a map', () => {
  const ages = mapOf(text, number);
  const mapWith = (key: unknown, value: unknown) => new Map([['a', 1], [key, value]]);
  expect(ages.is(mapWith('b', 2))).toBe(true);
  expect(ages.is(mapWith(2, 2))).toBe(false);
  expect(ages.is(mapWith('b', '2'))).toBe(false);
});

test('adds null, and nothing else, to a token', () => {
  const values = [null, 'a', undefined, 0];
  expect(values.map((value) => orNull(text).is(value))).toEqual([true, true, false, false]);
});

test('finds a wrong item at any depth', () => {
  const deep = arrayOf(mapOf(number, arrayOf(arrayOf(text))));
  expect(deep.is([new Map([[1, [['a'], ['b', 'c']]]])])).toBe(true);
  expect(deep.is([new Map([[1, [['a'], ['b', 3]]]])])).toBe(false);
});

test('builds each name from the names of its parts', () => {
  const date: Token<Date> = { name: 'Date', is: (value) => value instanceof Date };
  expect(arrayOf(arrayOf(date)).name).toBe('Array<Array<Date>>');
  expect(orNull(mapOf(number, date)).name).toBe('Map<number, Date> | null');
});

test('returns the same value that passes, even null', () => {
  const words = ['a'];
  expect(checked(words, arrayOf(text))).toBe(words);
  expect(checked(null, orNull(text))).toBeNull();
});

test('throws a TypeError that names the token', () => {
  const check = () => checked([1], arrayOf(text));
  expect(check).toThrow(TypeError);
  expect(check).toThrow('Array<string>');
});

test('infers the type that each token stands for', () => {
  const neverCalled = (value: unknown) => {
    expectTypeOf(checked(value, arrayOf(arrayOf(text)))).toEqualTypeOf<string[][]>();
    expectTypeOf(checked(value, mapOf(text, number))).toEqualTypeOf<Map<string, number>>();
    expectTypeOf(checked(value, orNull(number))).toEqualTypeOf<number | null>();
  };
});

test('checks every item of a long array, and of a large map', () => {
  const items: unknown[] = Array.from({ length: 300 }, (_, index) => index);
  items[177] = undefined;
  expect(arrayOf(number).is(items)).toBe(false);
  expect(mapOf(number, number).is(new Map(items.entries()))).toBe(false);
});
