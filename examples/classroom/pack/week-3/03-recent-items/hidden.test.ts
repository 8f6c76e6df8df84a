import { expect, expectTypeOf, test } from 'vitest';
import { Recent } from './solution.js';

test('moves a repeated item to the front', () => {
  const recent = new Recent(3);
  for (const name of ['a', 'b', 'a']) recent.touch(name);
  expect(recent.list()).toEqual(['a', 'b']);
});

test('is not changed through the array that it gives', () => {
  const recent = new Recent(3);
  recent.touch('a');
  recent.list().pop();
  expect(recent.list()).toEqual(['a']);
});

test('takes and gives the item type only', () => {
  const recent = new Recent<number>(3);
  expectTypeOf(recent.list()).toEqualTypeOf<number[]>();
  // @ts-expect-error TS2345
  recent.touch('a');
});
