import { expect, expectTypeOf, test } from 'vitest';
import { CheckedList } from './solution.js';

const untyped = (value: unknown): any => value;

function readings(...items: number[]) {
  const list = new CheckedList((value: unknown) => typeof value === 'number');
  for (const item of items) list.add(item);
  return list;
}

test('is unchanged by a bad add', () => {
  const list = readings(1);
  expect(() => list.add(untyped(null))).toThrow(TypeError);
  expect(list.toArray()).toEqual([1]);
});

test('adds none of a batch that has a bad item', () => {
  const list = readings(1);
  expect(() => list.addAll(untyped([2, '3', 4]))).toThrow(TypeError);
  expect(list.toArray()).toEqual([1]);
});

test('adds a batch that can be read only once', () => {
  function* sensor() {
    yield 2;
    yield 3;
  }
  const list = readings(1);
  list.addAll(sensor());
  expect(list.toArray()).toEqual([1, 2, 3]);
});

test('checks the item given to set', () => {
  const list = readings(1, 2);
  list.set(0, 5);
  expect(() => list.set(1, untyped('6'))).toThrow(TypeError);
  expect(list.toArray()).toEqual([5, 2]);
});

test('sets only an index that has an item', () => {
  const list = readings(1, 2);
  for (const index of [2, 5, -1, 0.5, NaN]) {
    expect(() => list.set(index, 9)).toThrow(RangeError);
  }
  expect(list.toArray()).toEqual([1, 2]);
});

test('cannot be changed through toArray', () => {
  const list = readings(1);
  list.toArray().push(untyped('2'));
  expect(list.toArray()).toEqual([1]);
});

test('lets the guard alone decide what is an item', () => {
  const notes = new CheckedList(
    (value: unknown): value is string | undefined => value === undefined || typeof value === 'string',
  );
  notes.addAll([undefined, '']);
  notes.set(0, 'calibrated');
  notes.add(undefined);
  expect(() => notes.addAll(untyped([0]))).toThrow(TypeError);
  expect(notes.toArray()).toEqual(['calibrated', '', undefined]);
});

test('still refuses a wrong item at compile time', () => {
  const list = readings();
  expectTypeOf(list.toArray()).toEqualTypeOf<number[]>();
  const neverCalled = () => {
    // @ts-expect-error
    list.add('1');
    // @ts-expect-error
    list.addAll(['1']);
    // @ts-expect-error
    list.set(0, '1');
  };
});

test('refuses a batch whose bad item is undefined or 0', () => {
  const words = new CheckedList((value: unknown) => typeof value === 'string');
  for (const bad of [undefined, 0]) {
    expect(() => words.addAll(untyped(['a', bad]))).toThrow(TypeError);
  }
  expect(words.toArray()).toEqual([]);
});

test('keeps an item that is an array as one item', () => {
  const rows = new CheckedList((value: unknown): value is unknown[] => Array.isArray(value));
  rows.add([1, 2]);
  rows.addAll([[3], []]);
  expect(rows.toArray()).toEqual([[1, 2], [3], []]);
});
