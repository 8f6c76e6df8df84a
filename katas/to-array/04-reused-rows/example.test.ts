import { expect, test } from 'vitest';
import { post } from './solution.js';

test('overwrites from the start and marks the end', () => {
  const rows = ['Bath', 'Hull', 'Ely'];
  expect(post(new Set(['York', 'Leeds']), rows)).toBe(rows);
  expect(rows).toEqual(['York', 'Leeds', null]);
});

test('returns all the trains when the board is too small', () => {
  expect(post(new Set(['York', 'Leeds']), ['Bath'])).toEqual(['York', 'Leeds']);
});
