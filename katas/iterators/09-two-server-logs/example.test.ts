import { expect, test } from 'vitest';
import { merge } from './solution.js';

const at = (time: number) => ({ time, text: 'ping' });

test('puts two logs in one order', () => {
  const merged = [...merge([at(1), at(4)], [at(2), at(3), at(9)])];
  expect(merged.map((entry) => entry.time)).toEqual([1, 2, 3, 4, 9]);
});
