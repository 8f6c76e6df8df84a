import { expect, expectTypeOf, test } from 'vitest';
import { pour, Stack } from './solution.js';

test('still pops the newest item first, and then null', () => {
  const stack = new Stack<number>();
  expect([stack.push(4), stack.push(0)]).toEqual([1, 2]);
  expect([stack.pop(), stack.pop(), stack.pop()]).toEqual([0, 4, null]);
});

test('says that pop may give null', () => {
  expectTypeOf(new Stack<Date>().pop()).toEqualTypeOf<Date | null>();
});

test('types the depth and the result of push as numbers', () => {
  const stack = new Stack<string>();
  expectTypeOf(stack.depth).toEqualTypeOf<number>();
  expectTypeOf(stack.push('a')).toEqualTypeOf<number>();
});

test('gives the callback of map an item, and follows its result', () => {
  const stack = new Stack<Date>();
  const flags = stack.map((item) => {
    expectTypeOf(item).toEqualTypeOf<Date>();
    return item.getTime() > 0;
  });
  expectTypeOf(flags).toEqualTypeOf<Stack<boolean>>();
});

test('still pours everything, in the same order', () => {
  const [from, to] = [new Stack<string>(), new Stack<string>()];
  to.push('a');
  from.push('b');
  from.push('c');
  expect(pour(from, to)).toBe(to);
  expect(from.depth).toBe(0);
  expect([to.pop(), to.pop(), to.pop()]).toEqual(['c', 'b', 'a']);
});

test('keeps the item type through pour', () => {
  expectTypeOf(pour(new Stack<Date>(), new Stack<Date>())).toEqualTypeOf<Stack<Date>>();
});

test('does not pour numbers into strings', () => {
  // @ts-expect-error
  pour(new Stack<number>(), new Stack<string>());
});

test('still maps every item in order, and leaves the stack as it was', () => {
  const stack = new Stack<number>();
  for (const item of [1, 2]) stack.push(item);
  const tens = stack.map((item) => item * 10);
  expect([tens.pop(), tens.pop(), stack.depth]).toEqual([20, 10, 2]);
});
