import { expect, expectTypeOf, test } from 'vitest';
import { Collection } from './solution.js';

class Listed<T> extends Collection<T> {
  fetched = 0;
  constructor(readonly items: T[]) {
    super();
  }
  get size(): number {
    return this.items.length;
  }
  *[Symbol.iterator](): Iterator<T> {
    for (const item of this.items) {
      this.fetched++;
      yield item;
    }
  }
}

test('says whether it is empty without iterating', () => {
  const one = new Listed([undefined]);
  expect(one.isEmpty()).toBe(false);
  expect(one.fetched).toBe(0);
  expect(new Listed([]).isEmpty()).toBe(true);
});

test('tells null, undefined and 0 apart', () => {
  const items = new Listed<number | null | undefined>([null]);
  expect(items.contains(null)).toBe(true);
  expect(items.contains(undefined)).toBe(false);
  expect(items.contains(0)).toBe(false);
});

test('matches NaN with NaN and with nothing else', () => {
  expect(new Listed([1, NaN]).contains(NaN)).toBe(true);
  expect(new Listed([1, NaN]).contains(2)).toBe(false);
  expect(new Listed<unknown>(['text']).contains(NaN)).toBe(false);
});

test('matches 0 with -0', () => {
  expect(new Listed([0]).contains(-0)).toBe(true);
});

test('compares objects by identity', () => {
  const origin = { x: 0 };
  expect(new Listed([origin]).contains(origin)).toBe(true);
  expect(new Listed([origin]).contains({ x: 0 })).toBe(false);
});

test('stops at the first match', () => {
  const items = new Listed([5, 6, 7, 8]);
  items.contains(6);
  expect(items.fetched).toBe(2);
});

test('contains all of nothing, and all of a list with repeats', () => {
  expect(new Listed<number>([]).containsAll([])).toBe(true);
  expect(new Listed([1, 2]).containsAll([2, 2, 1].values())).toBe(true);
});

test('uses the contains of a subclass for containsAll', () => {
  class Evens extends Listed<number> {
    override contains(item: number): boolean {
      return item % 2 === 0;
    }
  }
  expect(new Evens([]).containsAll(new Set([4, 100]))).toBe(true);
  expect(new Evens([]).containsAll(new Set([4, 5]))).toBe(false);
});

test('is asked only about its own item type', () => {
  // @ts-expect-error TS2345
  new Listed([1]).contains('1');
});

test('answers with booleans', () => {
  const items = new Listed([1]);
  expectTypeOf(items.isEmpty()).toEqualTypeOf<boolean>();
  expectTypeOf(items.contains(1)).toEqualTypeOf<boolean>();
  expectTypeOf(items.containsAll([1])).toEqualTypeOf<boolean>();
});

test('still has a size that is a read-only number', () => {
  expectTypeOf<Collection<string>['size']>().toEqualTypeOf<number>();
  const neverCalled = (items: Collection<string>) => {
    // @ts-expect-error TS2540
    items.size = 0;
  };
});



test('does not match a number with its text, and notices a missing undefined', () => {
  expect(new Listed<unknown>(['1', 'NaN']).contains(1)).toBe(false);
  expect(new Listed<unknown>([1]).containsAll([1, undefined])).toBe(false);
});
