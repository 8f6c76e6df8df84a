import { expect, test } from 'vitest';
import { parseDice } from './solution.js';

test('returns the dice', () => {
  expect(parseDice('3d6')).toEqual({ ok: true, value: { count: 3, sides: 6 } });
});

test('returns a mistake', () => {
  expect(parseDice('three')).toEqual({ ok: false, error: 'format' });
});
