import { expect, test } from 'vitest';
import { FixedStack } from './solution.js';

test('pops the newest item first', () => {
  const stack = new FixedStack<number>(2);
  stack.push(1);
  stack.push(2);
  expect(stack.pop()).toBe(2);
  expect(stack.pop()).toBe(1);
});

test('refuses a push when it is full', () => {
  const stack = new FixedStack<string>(1);
  stack.push('a');
  expect(() => stack.push('b')).toThrow(RangeError);
});
