import { expect, expectTypeOf, test } from 'vitest';
import { createStack, type Stack } from './solution.js';

test('infers the item type from a readonly array of first items', () => {
  const first: readonly number[] = [3, 8];
  const stack = createStack(first);
  expectTypeOf(stack).toEqualTypeOf<Stack<number>>();
  expect(stack.pop()).toBe(8);
});

test('refuses first items of another type', () => {
  // @ts-expect-error
  createStack<number>(['three']);
});

test('declares what push returns', () => {
  const depth = createStack<string>().push('a');
  expect(depth).toBe(1);
  expectTypeOf(depth).toEqualTypeOf<number>();
});

test('declares what pop gives for an empty stack', () => {
  const item = createStack<Date>().pop();
  expect(item).toBeNull();
  expectTypeOf(item).toEqualTypeOf<Date | null>();
});

test('declares what peek gives for an empty stack', () => {
  const item = createStack<Date>().peek();
  expect(item).toBeUndefined();
  expectTypeOf(item).toEqualTypeOf<Date | undefined>();
});

test('declares both arguments that each passes on', () => {
  const seen: string[] = [];
  createStack<string>(['a', 'b']).each((item, fromTop) => {
    expectTypeOf(item).toEqualTypeOf<string>();
    expectTypeOf(fromTop).toEqualTypeOf<number>();
    seen.push(item + fromTop);
  });
  expect(seen).toEqual(['b0', 'a1']);
});

test('declares the depth as a read-only number', () => {
  const neverCalled = (stack: Stack<string>) => {
    expectTypeOf(stack.depth).toEqualTypeOf<number>();
    // @ts-expect-error TS2540
    stack.depth = 0;
  };
});

test('lets no any out of each', () => {
  expectTypeOf<Stack<string>['each']>().returns.not.toBeAny();
});

test('declares the five members and no others', () => {
  expectTypeOf<keyof Stack<string>>().toEqualTypeOf<'depth' | 'push' | 'pop' | 'peek' | 'each'>();
});
