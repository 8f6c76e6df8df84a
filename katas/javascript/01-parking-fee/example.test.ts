import { expect, test } from 'vitest';
import { parkingFee } from './solution.js';

test('charges 3 for each hour', () => {
  expect(parkingFee(4)).toBe(12);
});

test('is free for a short stay', () => {
  expect(parkingFee(1)).toBe(0);
});

test('charges at most 20', () => {
  expect(parkingFee(10)).toBe(20);
});
