import { expect, expectTypeOf, test } from 'vitest';
import { tally } from './solution.js';

const replies = [
  { town: 'Leeds', age: 31 },
  { town: 'Bath', age: 31 },
];

test('counts the values in a column', () => {
  const ages = tally(replies, 'age');
  expect(ages.get(31)).toBe(2);
  expectTypeOf(ages).toEqualTypeOf<Map<number, number>>();
});
