import { expect, test } from 'vitest';
import { Belt } from './belt.js';
import { Scale } from './solution.js';

test('weighs a belt that fits the buffer', () => {
  expect(new Scale([null, null, null]).weigh(new Belt(2, 3))).toBe(5);
});

test('weighs a belt that is longer than the buffer', () => {
  expect(new Scale([null]).weigh(new Belt(2, 3, 4))).toBe(9);
});
