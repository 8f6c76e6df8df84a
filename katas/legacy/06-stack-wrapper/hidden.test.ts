import { expect, expectTypeOf, test } from 'vitest';
import { createStack } from './legacy.js';
import { CheckedStack } from './solution.js';

const isNumber = (value: unknown): value is number => typeof value === 'number';
const isNothing = (value: unknown): value is null | undefined => value === null || value === undefined;

test('shares its items with the old stack, both ways', () => {
  const old = createStack();
  old.push(1);
  const stack = new CheckedStack(old, isNumber);
  stack.push(2);
  expect(old.pop()).toBe(2);
  old.push(0);
  expect(stack.depth).toBe(2);
  expect([stack.pop(), stack.pop()]).toEqual([0, 1]);
  expect(old.depth).toBe(0);
});

test('leaves a refused item for its owner', () => {
  const old = createStack();
  const stack = new CheckedStack(old, isNumber);
  stack.push(1);
  old.push('theirs');
  expect(() => stack.pop()).toThrow(TypeError);
  expect(old.pop()).toBe('theirs');
  expect(stack.pop()).toBe(1);
});

test('pops a good item that lies on top of a bad one', () => {
  const old = createStack();
  old.push('theirs');
  old.push(6);
  expect(new CheckedStack(old, isNumber).pop()).toBe(6);
});

test('throws a RangeError when empty, whatever the guard accepts', () => {
  expect(() => new CheckedStack(createStack(), isNumber).pop()).toThrow(RangeError);
  expect(() => new CheckedStack(createStack(), isNothing).pop()).toThrow(RangeError);
});

test('holds null and undefined when the guard accepts them', () => {
  const stack = new CheckedStack(createStack(), isNothing);
  stack.push(null);
  stack.push(undefined);
  expect(stack.pop()).toBeUndefined();
  expect(stack.pop()).toBeNull();
});

test('refuses a bad push from untyped code', () => {
  const old = createStack();
  const untyped: any = new CheckedStack(old, isNumber);
  expect(() => untyped.push('7')).toThrow(TypeError);
  expect(old.depth).toBe(0);
});

test('takes its item type from the guard', () => {
  const neverCalled = () => {
    const stack = new CheckedStack(createStack(), isNumber);
    expectTypeOf(stack.pop()).toEqualTypeOf<number>();
    expectTypeOf(stack.depth).toEqualTypeOf<number>();
    // @ts-expect-error TS2345
    stack.push('7');
    // @ts-expect-error TS2540
    stack.depth = 0;
  };
});
