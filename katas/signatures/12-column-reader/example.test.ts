import { expect, expectTypeOf, test } from 'vitest';
import { reader } from './solution.js';

test('reads each cell with its own parser', () => {
  const row = reader().column(Number).column(String).read('7,bolt');
  expect(row).toEqual([7, 'bolt']);
  expectTypeOf(row).toEqualTypeOf<[number, string]>();
});
