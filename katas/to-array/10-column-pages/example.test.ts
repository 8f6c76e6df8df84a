import { expect, test } from 'vitest';
import { fillPage } from './solution.js';

test('counts a null cell like any other', () => {
  const page: (string | null)[] = ['', '', ''];
  expect(fillPage(['a', null, 'c'].values(), page)).toBe(3);
  expect(page).toEqual(['a', null, 'c']);
});

test('says how many cells it wrote on a short page', () => {
  expect(fillPage([7].values(), [0, 0, 0])).toBe(1);
});
