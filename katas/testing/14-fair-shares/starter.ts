import fc from 'fast-check';
import { expect, test } from 'vitest';
import { shares } from './subject.js';

test('splits a bill that divides evenly', () => {
  expect(shares(900, 3)).toEqual([300, 300, 300]);
});
