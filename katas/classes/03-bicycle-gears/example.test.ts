import { expect, test } from 'vitest';
import { Gearbox } from './solution.js';

test('changes to the top gear, and no further', () => {
  const box = new Gearbox(3);
  box.gear = 3;
  expect(box.isTop).toBe(true);
  expect(() => (box.gear = 4)).toThrow(RangeError);
});
