import { expect, expectTypeOf, test } from 'vitest';
import { Collection } from './solution.js';

class Listed<T> extends Collection<T> {
  constructor(readonly items: T[]) {
    super();
  }
  get size(): number {
    return this.items.length;
  }
  [Symbol.iterator](): Iterator<T> {
    return this.items.values();
  }
}

test('prints no items as a pair of brackets', () => {
  expect(new Listed([]).toString()).toBe('[]');
});

test('prints undefined, false and 0', () => {
  const items = new Listed([undefined, false, 0]);
  expect(items.toString()).toBe('[undefined, false, 0]');
});

test('keeps the place of an empty string', () => {
  expect(new Listed(['', 'b', '']).toString()).toBe('[, b, ]');
});

test('prints a symbol', () => {
  expect(new Listed([Symbol('id')]).toString()).toBe('[Symbol(id)]');
});

test('lets a nested collection print its own items', () => {
  const inner = new Listed([1, null]);
  expect(new Listed([inner, inner]).toString()).toBe('[[1, null], [1, null]]');
});

test('names itself where it holds itself', () => {
  const items = new Listed<unknown>(['a']);
  items.items.push(items, 'b');
  expect(items.toString()).toBe('[a, (this Collection), b]');
});

test('returns a string', () => {
  const items = new Listed([1]);
  expectTypeOf(items.toString()).toEqualTypeOf<string>();
});

test('still has a size that is a read-only number', () => {
  expectTypeOf<Collection<string>['size']>().toEqualTypeOf<number>();
  const neverCalled = (items: Collection<string>) => {
    // @ts-expect-error TS2540
    items.size = 0;
  };
});

test('prints an array item as String does, with its own commas', () => {
  expect(new Listed<unknown>([[1, 2], 'a,b']).toString()).toBe('[1,2, a,b]');
});

test('keeps the spaces in an item', () => {
  expect(new Listed([' a ']).toString()).toBe('[ a ]');
});
