import { expect, expectTypeOf, test } from 'vitest';
import { Stack } from './solution.js';

test('takes only its item type', () => {
  const crates = new Stack<string>();
  crates.push('pears');
  expect(crates.pop()).toBe('pears');
  // @ts-expect-error TS2345
  crates.push(12);
});

test('maps to a stack of another type', () => {
  const crates = new Stack<string>();
  crates.push('pears');
  const lengths = crates.map((label) => label.length);
  expectTypeOf(lengths).toEqualTypeOf<Stack<number>>();
  expect(lengths.pop()).toBe(5);
});
