import { expect, test } from 'vitest';
import { HashTable } from './solution.js';

interface Square {
  x: number;
  y: number;
}

const board = () =>
  new HashTable<Square, string>({
    hash: ({ x, y }) => x + y,
    equals: (a, b) => a.x === b.x && a.y === b.y,
  });

test('finds a value by an equal key', () => {
  const pieces = board();
  pieces.set({ x: 1, y: -2 }, 'scout');
  expect(pieces.get({ x: 1, y: -2 })).toBe('scout');
});

test('chains keys that share a hash', () => {
  const pieces = board();
  pieces.set({ x: 0, y: 2 }, 'tower');
  pieces.set({ x: 2, y: 0 }, 'archer');
  expect(pieces.get({ x: 0, y: 2 })).toBe('tower');
  expect(pieces.chainLengths()).toEqual([0, 0, 2, 0, 0, 0, 0, 0]);
});
