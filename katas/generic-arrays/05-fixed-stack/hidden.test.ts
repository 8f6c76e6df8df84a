import { expect, expectTypeOf, test } from 'vitest';
import { FixedStack } from './solution.js';

test('counts items, not slots', () => {
  const stack = new FixedStack<string>(3);
  expect(stack.size).toBe(0);
  stack.push('a');
  stack.push('b');
  stack.pop();
  expect(stack.size).toBe(1);
  expect(stack.capacity).toBe(3);
});

test('refuses a pop when it is empty', () => {
  expect(() => new FixedStack<number>(2).pop()).toThrow(RangeError);
});

test('is unchanged by a call that throws', () => {
  const stack = new FixedStack<string>(1);
  expect(() => stack.pop()).toThrow();
  stack.push('a');
  expect(() => stack.push('b')).toThrow();
  expect(stack.size).toBe(1);
  expect(stack.pop()).toBe('a');
});

test('has room again after a pop', () => {
  const stack = new FixedStack<number>(1);
  stack.push(1);
  stack.pop();
  stack.push(2);
  expect(stack.pop()).toBe(2);
});

test('holds undefined like any other item', () => {
  const stack = new FixedStack<number | undefined>(2);
  stack.push(0);
  stack.push(undefined);
  expect(stack.size).toBe(2);
  expect(stack.pop()).toBeUndefined();
  expect(stack.pop()).toBe(0);
});

test('takes and gives the item type only', () => {
  const stack = new FixedStack<Date>(2);
  expectTypeOf(stack.pop).returns.toEqualTypeOf<Date>();
  // @ts-expect-error TS2345
  stack.push('today');
});

test('has a size and a capacity that are read-only numbers', () => {
  expectTypeOf<FixedStack<Date>['size']>().toEqualTypeOf<number>();
  const neverCalled = (stack: FixedStack<Date>) => {
    // @ts-expect-error TS2540
    stack.size = 0;
    // @ts-expect-error TS2540
    stack.capacity = 9;
  };
});

test('is both full and empty with a capacity of 0', () => {
  const stack = new FixedStack<null>(0);
  expect(() => stack.push(null)).toThrow(RangeError);
  expect(() => stack.pop()).toThrow(RangeError);
});

test('is full when its last item is undefined or null', () => {
  for (const item of [undefined, null]) {
    const stack = new FixedStack<null | undefined>(1);
    stack.push(item);
    expect(() => stack.push(item)).toThrow(RangeError);
    expect(stack.pop()).toBe(item);
  }
});
