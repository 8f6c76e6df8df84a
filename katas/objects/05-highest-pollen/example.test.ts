import { expect, test } from 'vitest';
import { worstPollen } from './solution.js';

test('names the highest level', () => {
  expect(worstPollen({ grass: 2, tree: 7, weed: 1 })).toBe('tree');
});

test('ignores other properties', () => {
  const report = { station: 410, grass: 2, tree: 1, weed: 3 };
  expect(worstPollen(report)).toBe('weed');
});
