import { expect, test } from 'vitest';
import { stops } from './solution.js';

test('lists three floors', () => {
  expect(stops(3, 7, 1)).toEqual([3, 7, 1]);
});

test('lists one floor', () => {
  expect(stops(3)).toEqual([3]);
});
