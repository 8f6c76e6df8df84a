import { expect, expectTypeOf, test, vi } from 'vitest';
import { reader } from './solution.js';

test('keeps the order and the type of every column', () => {
  const row = reader()
    .column((cell) => cell === 'yes')
    .column((cell) => cell.split('/'))
    .column(Number)
    .column((cell) => cell.toUpperCase())
    .read('yes,red/blue,2.5,kg');
  expect(row).toEqual([true, ['red', 'blue'], 2.5, 'KG']);
  expectTypeOf(row).toEqualTypeOf<[boolean, string[], number, string]>();
});

test('refuses a line with too few or too many cells', () => {
  const pair = reader().column(String).column(String);
  expect(() => pair.read('a')).toThrow(RangeError);
  expect(() => pair.read('a,b,c')).toThrow(RangeError);
});

test('reads an empty cell like any other', () => {
  expect(reader().column(String).column(String).read('a,')).toEqual(['a', '']);
  expect(reader().column(String).read('')).toEqual(['']);
});

test('leaves the old reader as it was', () => {
  const id = reader().column(Number);
  const named = id.column(String);
  const priced = id.column(Number);
  expect(id.read('1')).toEqual([1]);
  expect(named.read('2,30')).toEqual([2, '30']);
  expect(priced.read('3,30')).toEqual([3, 30]);
});

test('reads line after line', () => {
  const id = reader().column(Number);
  expect([id.read('1'), id.read('2')]).toEqual([[1], [2]]);
});

test('gives a parser the text of its cell and nothing else', () => {
  const parse = vi.fn((cell: string) => cell.length);
  reader().column(String).column(parse).read('a,bc');
  expect(parse.mock.calls).toEqual([['bc']]);
});

test('rejects a parser that does not take text', () => {
  const start = reader();
  // @ts-expect-error
  const neverCalled = () => start.column(Math.round);
});

test('gives a parser its cell with the spaces, and keeps an undefined result', () => {
  const row = reader().column(String).column(() => undefined).read(' a ,b');
  expect(row).toStrictEqual([' a ', undefined]);
});
