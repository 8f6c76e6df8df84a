import { expect, expectTypeOf, test } from 'vitest';
import { UnsupportedOperationError } from './errors.js';
import { Collection } from './solution.js';

class Fixed<T> extends Collection<T> {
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

class Unique<T> extends Fixed<T> {
  override add(item: T): boolean {
    if (this.items.includes(item)) return false;
    this.items.push(item);
    return true;
  }
}

class List<T> extends Fixed<T> {
  override add(item: T): boolean {
    if (this.size > 50) throw new RangeError('The list keeps growing');
    this.items.push(item);
    return true;
  }
}

test('reports a change even when the last item is a repeat', () => {
  expect(new Unique([1]).addAll([2, 1])).toBe(true);
});

test('reports no change when every item is a repeat', () => {
  expect(new Unique([1, 2]).addAll([2, 1])).toBe(false);
});

test('passes on repeats and nulls from any iterable, in order', () => {
  const list = new List<number | null>([]);
  list.addAll([3, null, 3].values());
  expect(list.items).toEqual([3, null, 3]);
});

test('lets the error from an unsupported add reach the caller', () => {
  expect(() => new Fixed([1]).addAll([2])).toThrow(UnsupportedOperationError);
});

test('has nothing to refuse when there are no items', () => {
  expect(new Fixed([1]).addAll([])).toBe(false);
});

test('adds itself to itself once', () => {
  const list = new List([1, 2]);
  expect(list.addAll(list)).toBe(true);
  expect(list.items).toEqual([1, 2, 1, 2]);
});

test('takes only its own item type', () => {
  // @ts-expect-error TS2322 TS2345 TS2769
  new List([1]).addAll(['2']);
});

test('keeps the signature of add, for subclasses to override', () => {
  const neverCalled = (items: Collection<number>) => {
    expectTypeOf(items.add(1)).toEqualTypeOf<boolean>();
    expectTypeOf(items.addAll([1])).toEqualTypeOf<boolean>();
    // @ts-expect-error TS2345
    items.add('2');
  };
});

test('still has a size that is a read-only number', () => {
  expectTypeOf<Collection<string>['size']>().toEqualTypeOf<number>();
  const neverCalled = (items: Collection<string>) => {
    // @ts-expect-error TS2540
    items.size = 0;
  };
});

test('reports a change by what add says, even when the size stays the same', () => {
  class Latest extends Fixed<number> {
    override add(item: number): boolean {
      this.items[0] = item;
      return true;
    }
  }
  expect(new Latest([1]).addAll([2])).toBe(true);
});
