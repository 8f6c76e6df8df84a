import { expect, test } from 'vitest';
import { seatLabel } from './solution.js';

test('labels a seat', () => {
  expect(seatLabel('F', 12)).toBe('Row F, seat 12');
});
