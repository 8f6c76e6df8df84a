import { expect, expectTypeOf, test } from 'vitest';
import { type Cursor, UnsupportedOperationError } from './cursor.js';
import { Collection } from './solution.js';

class List<T> extends Collection<T> {
  constructor(readonly items: T[]) {
    super();
  }
  get size(): number {
    return this.items.length;
  }
  [Symbol.iterator](): Cursor<T> {
    let index = 0;
    return {
      next: () =>
        index < this.items.length
          ? { done: false, value: this.items[index++] }
          : { done: true, value: undefined },
      remove: () => void this.items.splice(--index, 1),
    };
  }
}

class Fixed<T> extends List<T> {
  override [Symbol.iterator](): Cursor<T> {
    return this.items.values();
  }
}

test('removes null, undefined and NaN like any other item', () => {
  const list = new List([undefined, 0, null, NaN, null]);
  expect(list.remove(null)).toBe(true);
  expect(list.remove(NaN)).toBe(true);
  expect(list.items).toStrictEqual([undefined, 0, null]);
  expect(list.remove(undefined)).toBe(true);
  expect(list.items).toStrictEqual([0, null]);
});

test('removes every match, including neighbours and repeats', () => {
  const list = new List([1, 1, 2, 3, 1, 4]);
  expect(list.removeAll([1, 2, 9])).toBe(true);
  expect(list.items).toEqual([3, 4]);
});

test('says false when nothing was removed', () => {
  const list = new List([1, 2]);
  expect(list.remove(3)).toBe(false);
  expect(list.removeAll([3])).toBe(false);
  expect(list.retainAll([2, 1, 3])).toBe(false);
  expect(list.items).toEqual([1, 2]);
});

test('takes items that can be walked only once', () => {
  const list = new List([1, 2, 3, 4, 2]);
  list.retainAll([4, 3, 2].values());
  expect(list.items).toEqual([2, 3, 4, 2]);
  list.removeAll([4, 3].values());
  expect(list.items).toEqual([2, 2]);
});

test('takes the collection itself as the items', () => {
  const list = new List([1, 2, 3, 4]);
  expect(list.retainAll(list)).toBe(false);
  expect(list.removeAll(list)).toBe(true);
  expect(list.items).toEqual([]);
});

test('clears everything', () => {
  const list = new List([0, null, undefined, 3]);
  list.clear();
  expect(list.items).toEqual([]);
});

test('throws when an item must be removed and the cursor cannot remove', () => {
  const fixed = new Fixed([1, 2]);
  expect(() => fixed.remove(2)).toThrow(UnsupportedOperationError);
  expect(() => fixed.removeAll([2])).toThrow(UnsupportedOperationError);
  expect(() => fixed.retainAll([1])).toThrow(UnsupportedOperationError);
  expect(() => fixed.clear()).toThrow(UnsupportedOperationError);
});

test('does not throw when no item must be removed', () => {
  expect(new Fixed([1]).remove(2)).toBe(false);
  expect(new Fixed([1]).removeAll([2])).toBe(false);
  expect(new Fixed([1]).retainAll([1])).toBe(false);
  expect(() => new Fixed([]).clear()).not.toThrow();
});

test('takes only its own item type', () => {
  // @ts-expect-error TS2345
  new List([1]).remove('1');
});

test('reports a change as a boolean', () => {
  const list = new List([1]);
  expectTypeOf(list.remove(1)).toEqualTypeOf<boolean>();
  expectTypeOf(list.removeAll([1])).toEqualTypeOf<boolean>();
  expectTypeOf(list.retainAll([1])).toEqualTypeOf<boolean>();
});

test('still has a size that is a read-only number', () => {
  expectTypeOf<Collection<string>['size']>().toEqualTypeOf<number>();
  const neverCalled = (items: Collection<string>) => {
    // @ts-expect-error TS2540
    items.size = 0;
  };
});

test('matches NaN and 0 as a Set does, in every operation', () => {
  const list = new List([NaN, 0, 1, NaN, 0]);
  expect(list.remove(-0)).toBe(true);
  expect(list.retainAll([NaN, -0])).toBe(true);
  expect(list.items).toEqual([NaN, NaN, 0]);
  expect(list.removeAll([NaN])).toBe(true);
  expect(list.items).toEqual([0]);
});

test('works with a cursor whose methods use this', () => {
  class Steps {
    index = 0;
    constructor(readonly items: number[]) {}
    next(): IteratorResult<number, undefined> {
      if (this.index >= this.items.length) return { done: true, value: undefined };
      return { done: false, value: this.items[this.index++] };
    }
    remove(): void {
      this.items.splice(--this.index, 1);
    }
  }
  class Stepped extends List<number> {
    override [Symbol.iterator](): Cursor<number> {
      return new Steps(this.items);
    }
  }
  const list = new Stepped([1, 2, 3]);
  expect(list.remove(2)).toBe(true);
  expect(list.items).toEqual([1, 3]);
});
