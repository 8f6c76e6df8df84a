import { expect, expectTypeOf, test } from 'vitest';
import { checkedCopy } from './solution.js';

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isDate = (value: unknown): value is Date => value instanceof Date;
const isFlag = (value: unknown): value is boolean | undefined => value === undefined || typeof value === 'boolean';

test('keeps the order, and every value that the guard accepts', () => {
  const source = new Map([[9, false], [0, undefined], [4, true]]);
  expect([...checkedCopy(source, isNumber, isFlag)]).toEqual([[9, false], [0, undefined], [4, true]]);
});

test('holds the same values, not clones of them', () => {
  const saved = new Date(0);
  expect(checkedCopy(new Map([[1, saved]]), isNumber, isDate).get(1)).toBe(saved);
});

test('shares no map with the source, even an empty one', () => {
  const source = new Map<unknown, unknown>();
  const copy = checkedCopy(source, isNumber, isNumber);
  source.set(1, 'late');
  copy.set(2, 2);
  expect([...copy.keys()]).toEqual([2]);
  expect([...source.keys()]).toEqual([1]);
});

test('throws for a refused key', () => {
  const source = new Map<unknown, number>([[1, 1], ['2', 2]]);
  expect(() => checkedCopy(source, isNumber, isNumber)).toThrow(TypeError);
});

test('throws for one refused value among good ones, and leaves the source alone', () => {
  const source = new Map<number, unknown>([[1, 1], [2, null], [3, 3]]);
  expect(() => checkedCopy(source, isNumber, isNumber)).toThrow(TypeError);
  expect(source.size).toBe(3);
});

test('throws when the source is not a Map', () => {
  for (const source of [null, undefined, {}, [[1, 1]], new Set()]) {
    expect(() => checkedCopy(source, isNumber, isNumber)).toThrow(TypeError);
  }
});

test('infers the key and value types from the guards', () => {
  const source: unknown = new Map();
  expectTypeOf(checkedCopy(source, isDate, isFlag)).toEqualTypeOf<Map<Date, boolean | undefined>>();
});

test('does not take a plain boolean function as a guard', () => {
  const always = (_value: unknown): boolean => true;
  // @ts-expect-error
  checkedCopy(new Map(), always, isNumber);
  // @ts-expect-error
  checkedCopy(new Map(), isNumber, always);
});

test('throws for a refused key or value that is undefined', () => {
  expect(() => checkedCopy(new Map([[1, undefined]]), isNumber, isNumber)).toThrow(TypeError);
  expect(() => checkedCopy(new Map([[undefined, 1]]), isNumber, isNumber)).toThrow(TypeError);
});
