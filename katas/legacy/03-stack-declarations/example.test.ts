import { expect, expectTypeOf, test } from 'vitest';
import * as legacy from './legacy.js';
import { createStack, type Stack } from './solution.js';

test("is the library's own function", () => {
  expect(createStack).toBe(legacy.createStack);
});

test('makes a stack that takes only its item type', () => {
  const plates = createStack<string>();
  expectTypeOf(plates).toEqualTypeOf<Stack<string>>();
  plates.push('blue');
  // @ts-expect-error TS2345
  plates.push(3);
});
