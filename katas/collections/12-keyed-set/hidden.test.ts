import { expect, expectTypeOf, test } from 'vitest';
import { Collection } from './collection.js';
import { KeyedSet } from './solution.js';

const lower = (text: string) => text.toLowerCase();
const exact = (text: string) => text;

function setOf<T>(keyOf: (item: T) => string, items: T[]): KeyedSet<T> {
  const set = new KeyedSet(keyOf);
  set.addAll(items);
  return set;
}

test('keeps the first of each key, in the order of adding', () => {
  const set = setOf(lower, ['B', '2', 'a', 'b', '1']);
  expect([...set]).toEqual(['B', '2', 'a', '1']);
});

test('compares by key in the inherited containsAll', () => {
  const set = setOf(lower, ['a', 'B']);
  expect(set.containsAll(['b', 'A'])).toBe(true);
  expect(set.containsAll(['a', 'constructor'])).toBe(false);
});

test('holds null and undefined like any other item', () => {
  const set = setOf<null | undefined>(String, [null, undefined]);
  expect(set.contains(undefined)).toBe(true);
  expect(set.add(undefined)).toBe(false);
  expect(set.add(null)).toBe(false);
  expect(set.size).toBe(2);
});

test('removes by its own keys, from a short list or a long one', () => {
  const set = setOf(lower, ['a', 'b', 'c', 'd']);
  expect(set.removeAll(['A', 'D'])).toBe(true);
  expect(set.removeAll(setOf(exact, ['x', 'B', 'y', 'z']))).toBe(true);
  expect([...set]).toEqual(['c']);
});

test('says false when nothing was removed', () => {
  expect(setOf(lower, ['a']).removeAll(['b'])).toBe(false);
});

test('is emptied by removing itself', () => {
  const set = setOf(lower, ['a', 'b', 'c']);
  expect(set.removeAll(set)).toBe(true);
  expect(set.size).toBe(0);
});

test('equals a set of the same keys in any order, and no other', () => {
  const set = setOf(lower, ['a', 'b']);
  expect(set.equals(setOf(lower, ['B', 'A']))).toBe(true);
  expect(set.equals(setOf(lower, ['a', 'c']))).toBe(false);
  expect(set.equals(setOf(lower, ['a']))).toBe(false);
});

test('needs containment both ways to be equal', () => {
  const loose = setOf(lower, ['a']);
  const strict = setOf(exact, ['A']);
  expect(loose.equals(strict)).toBe(false);
  expect(strict.equals(loose)).toBe(false);
  expect(loose.equals(setOf(exact, ['a']))).toBe(true);
});

test('needs the sizes to match to be equal', () => {
  const loose = setOf(lower, ['a']);
  const strict = setOf(exact, ['a', 'A']);
  expect(loose.equals(strict)).toBe(false);
  expect(strict.equals(loose)).toBe(false);
});

test('is a collection of its item type', () => {
  const set = new KeyedSet(lower);
  expect(set).toBeInstanceOf(Collection);
  expectTypeOf([...set]).toEqualTypeOf<string[]>();
});

test('answers removeAll and equals with booleans', () => {
  const set = new KeyedSet(lower);
  expectTypeOf(set.removeAll([])).toEqualTypeOf<boolean>();
  expectTypeOf(set.equals(set)).toEqualTypeOf<boolean>();
});

test('keeps the first of two items whose key is empty or has a comma', () => {
  expect([...setOf(lower, ['', 'A,b', '', 'a,B'])]).toEqual(['', 'A,b']);
  expect(setOf(lower, ['a,b', 'c']).equals(setOf(lower, ['a', 'b,c']))).toBe(false);
});

test('removes by whatever key function it was given', () => {
  const set = setOf((user: { id: string }) => user.id, [{ id: 'A' }, { id: 'a' }]);
  expect(set.removeAll([{ id: 'A' }])).toBe(true);
  expect([...set]).toEqual([{ id: 'a' }]);
});
