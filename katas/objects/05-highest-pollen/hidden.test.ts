import { expect, expectTypeOf, test } from 'vitest';
import { worstPollen } from './solution.js';

test('ignores other properties, whatever their names', () => {
  const report = { grass: 5, tree: 1, weed: 3, mould: 9, year: 2025 };
  expect(worstPollen(report)).toBe('grass');
});

test('settles a tie by kind, whatever the order of the keys', () => {
  expect(worstPollen({ weed: 4, tree: 4, grass: 4 })).toBe('grass');
  expect(worstPollen({ weed: 4, tree: 4, grass: 1 })).toBe('tree');
  expect(worstPollen({ weed: 4, tree: 1, grass: 4 })).toBe('grass');
});

test('finds grass when tree is second', () => {
  expect(worstPollen({ grass: 9, tree: 5, weed: 1 })).toBe('grass');
});

test('works when every level is negative', () => {
  expect(worstPollen({ grass: -3e20, tree: -2e20, weed: -1e20 })).toBe('weed');
});

test('returns one of the three names', () => {
  expectTypeOf(worstPollen).returns.toEqualTypeOf<'grass' | 'tree' | 'weed'>();
});
