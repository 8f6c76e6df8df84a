import { expect, expectTypeOf, test } from 'vitest';
import { ConcurrentModificationError, IllegalStateError } from './collection.js';
import { Bag } from './solution.js';

function bagOf<T>(...items: T[]): Bag<T> {
  const bag = new Bag<T>();
  for (const item of items) bag.add(item);
  return bag;
}

test('counts copies as they come and go', () => {
  const bag = bagOf('a', 'b', 'a', 'a');
  bag.remove('a');
  bag.remove('b');
  expect([bag.size, bag.count('a'), bag.count('b')]).toEqual([2, 2, 0]);
});

test('skips nothing while it removes', () => {
  const bag = bagOf(1, 1, 1, 1, 2, 2, 5, 5, 5);
  bag.retainAll([2]);
  expect([...bag]).toEqual([2, 2]);
  bag.clear();
  expect([...bag]).toEqual([]);
  expect(bag.size).toBe(0);
});

test('gives the remaining copies after one is removed', () => {
  const bag = bagOf('a', 'a', 'a', 'b');
  const cursor = bag[Symbol.iterator]();
  cursor.next();
  cursor.next();
  cursor.remove();
  expect([cursor.next().value, cursor.next().value]).toEqual(['a', 'b']);
  expect(cursor.next().done).toBe(true);
});

test("keeps a kind's place until its last copy goes", () => {
  const bag = bagOf('a', 'a', 'b');
  bag.remove('a');
  expect([...bag]).toEqual(['a', 'b']);
  bag.remove('a');
  bag.add('a');
  expect([...bag]).toEqual(['b', 'a']);
});

test('holds and removes null and undefined', () => {
  const bag = bagOf(undefined, null, undefined);
  expect(bag.remove(undefined)).toBe(true);
  expect([...bag]).toStrictEqual([undefined, null]);
  expect(bag.remove(null)).toBe(true);
  expect(bag.size).toBe(1);
});

test('refuses a remove before the first next, and after done', () => {
  const bag = bagOf('a');
  const cursor = bag[Symbol.iterator]();
  expect(() => cursor.remove()).toThrow(IllegalStateError);
  cursor.next();
  cursor.next();
  expect(() => cursor.remove()).toThrow(IllegalStateError);
  expect(bag.size).toBe(1);
});

test('refuses a second remove for one item', () => {
  const bag = bagOf('a', 'a');
  const cursor = bag[Symbol.iterator]();
  cursor.next();
  cursor.remove();
  expect(() => cursor.remove()).toThrow(IllegalStateError);
  expect(bag.count('a')).toBe(1);
});

test('fails fast after an add, in next and in remove', () => {
  const bag = bagOf('a');
  const reader = bag[Symbol.iterator]();
  const remover = bag[Symbol.iterator]();
  reader.next();
  remover.next();
  bag.add('a');
  expect(() => reader.next()).toThrow(ConcurrentModificationError);
  expect(() => remover.remove()).toThrow(ConcurrentModificationError);
  expect(bag.size).toBe(2);
});

test('fails fast after a removal through another cursor', () => {
  const bag = bagOf('a', 'b');
  const cursor = bag[Symbol.iterator]();
  bag.remove('b');
  expect(() => cursor.next()).toThrow(ConcurrentModificationError);
});

test('fails fast when the size is the same again', () => {
  const bag = bagOf('a', 'b');
  const cursor = bag[Symbol.iterator]();
  cursor.next();
  bag.remove('b');
  bag.add('c');
  expect(() => cursor.next()).toThrow(ConcurrentModificationError);
});

test('takes and gives its own item type only', () => {
  const bag = new Bag<number>();
  expectTypeOf([...bag]).toEqualTypeOf<number[]>();
  // @ts-expect-error TS2345
  bag.add('20');
});

test('keeps items apart that only print the same', () => {
  const [first, second] = [{}, {}];
  const bag = bagOf<unknown>(1, '1', '1', first, second, second, NaN, NaN);
  const counts = [1, '1', first, second, NaN].map((item) => bag.count(item));
  expect(counts).toEqual([1, 2, 1, 2, 2]);
});
