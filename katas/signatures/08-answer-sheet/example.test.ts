import { expect, test } from 'vitest';
import { mistakes } from './solution.js';

const key: ('A' | 'B')[] = ['A', 'B', 'B'];

test('lists the indexes that differ', () => {
  expect(mistakes(key, ['B', 'B', 'A'])).toEqual([0, 2]);
});

test('rejects an answer that is not one of the choices', () => {
  // @ts-expect-error
  mistakes(key, ['A', 'B', 'b']);
});
