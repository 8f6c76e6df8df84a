import { expect, test } from 'vitest';
import { tagsOf } from './solution.js';

test('finds one tag', () => {
  expect(tagsOf('page=2&tag=Soup')).toEqual(['soup']);
});

test('finds several tags, or none', () => {
  expect(tagsOf('tag=Soup&tag=Leek')).toEqual(['soup', 'leek']);
  expect(tagsOf('page=2')).toEqual([]);
});
