import { expect, expectTypeOf, test } from 'vitest';
import { isLevel, isLine, isTags, type Level, type Line } from './solution.js';

test('accepts each of the three levels', () => {
  expect(['info', 'warn', 'error'].map((level) => isLevel(level))).toEqual([true, true, true]);
});

test('does not accept an inherited name as a level', () => {
  expect(isLevel('toString')).toBe(false);
  expect(isLevel('constructor')).toBe(false);
});

test('does not accept another type as a level', () => {
  for (const value of [['info'], null, undefined, 0]) expect(isLevel(value)).toBe(false);
});

test('accepts an empty array of tags, and an empty tag', () => {
  expect(isTags([])).toBe(true);
  expect(isTags([''])).toBe(true);
});

test('refuses tags that are not an array of strings', () => {
  for (const value of ['disk', null, new Set(['disk']), ['a', null, 'c']]) expect(isTags(value)).toBe(false);
});

test('refuses tags with holes', () => {
  const tags = ['a'];
  tags[2] = 'c';
  expect(isTags(tags)).toBe(false);
});

test('accepts a line whose tags are valid, missing or undefined', () => {
  expect(isLine({ level: 'error', text: '', tags: ['db'] })).toBe(true);
  expect(isLine({ level: 'warn', text: 'slow', pid: 7 })).toBe(true);
  expect(isLine({ level: 'warn', text: 'slow', tags: undefined })).toBe(true);
});

test('refuses a line with a bad or missing level or text', () => {
  for (const value of [{ level: 'loud', text: 'x' }, { level: 'info', text: 3 }, { level: 'info' }, { text: 'x' }]) {
    expect(isLine(value)).toBe(false);
  }
});

test('refuses a line with bad tags', () => {
  for (const tags of [null, '', 0, 'db', ['db', 1]]) expect(isLine({ level: 'info', text: 'x', tags })).toBe(false);
});

test('says no to a line that is not an object, without throwing', () => {
  for (const value of [null, undefined, 'info', 4]) expect(isLine(value)).toBe(false);
});

test('still narrows', () => {
  const neverCalled = (a: unknown, b: unknown, c: unknown) => {
    if (isLevel(a)) expectTypeOf(a).toEqualTypeOf<'info' | 'warn' | 'error'>();
    if (isTags(b)) expectTypeOf(b).toEqualTypeOf<string[]>();
    if (isLine(c)) expectTypeOf(c).toEqualTypeOf<Line>();
  };
  expectTypeOf<Line['level']>().toEqualTypeOf<Level>();
  expectTypeOf<Line['text']>().toEqualTypeOf<string>();
  expectTypeOf<Line['tags']>().toEqualTypeOf<string[] | undefined>();
});

test('does not accept part of a level, or a word that contains one', () => {
  for (const word of ['', 'inf', 'warning', 'INFO', 'info warn']) expect(isLevel(word)).toBe(false);
});

test('refuses tags with a hole at the end, or with an undefined tag', () => {
  const tags = ['a'];
  tags.length = 2;
  expect(isTags(tags)).toBe(false);
  expect(isTags(['a', undefined])).toBe(false);
});
