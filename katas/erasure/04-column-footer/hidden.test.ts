import { expect, expectTypeOf, test } from 'vitest';
import { footer, numberColumn, textColumn } from './solution.js';

test('shows a count under an empty column of text', () => {
  expect(footer(textColumn([]))).toBe('count 0');
});

test('counts text that looks like numbers', () => {
  expect(footer(textColumn(['10', '20']))).toBe('count 2');
});

test('adds up zero, negative and fractional numbers', () => {
  expect(footer(numberColumn([0, -4, 1.5]))).toBe('total -2.5');
});

test('remembers the kind of each column separately', () => {
  const prices = numberColumn([]);
  const names = textColumn([]);
  expect([footer(prices), footer(names)]).toEqual(['total 0', 'count 0']);
});

test('keeps the cells and their type', () => {
  const numbers: readonly number[] = [1, 2];
  const words: readonly string[] = ['yew'];
  expect(numberColumn(numbers).cells).toEqual([1, 2]);
  expect(textColumn(words).cells).toEqual(['yew']);
  expectTypeOf(numberColumn(numbers).cells[0]).toEqualTypeOf<number>();
  expectTypeOf(textColumn(words).cells[0]).toEqualTypeOf<string>();
});

test('gives a string for a column, and refuses a bare array', () => {
  expectTypeOf(footer(textColumn([]))).toExtend<string>();
  const neverCalled = () => {
    // @ts-expect-error
    footer([1, 2]);
  };
});

test('tells two columns apart when they were made from one empty array', () => {
  const none: never[] = [];
  const prices = numberColumn(none);
  const names = textColumn(none);
  expect([footer(prices), footer(names)]).toEqual(['total 0', 'count 0']);
});

test('counts every cell of text, even an empty or a repeated one', () => {
  expect(footer(textColumn(['', 'oak', 'oak']))).toBe('count 3');
});
