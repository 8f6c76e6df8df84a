import { expect, test } from 'vitest';
import { stamp } from './solution.js';

test('adds the time to a reading', () => {
  const stamped = stamp({ kind: 'heat', celsius: 21 }, 900);
  expect(stamped).toEqual({ kind: 'heat', celsius: 21, at: 900 });
});
