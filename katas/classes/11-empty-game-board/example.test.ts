import { expect, test } from 'vitest';
import { SquareBoard, StripBoard } from './solution.js';

test('fills both kinds of board', () => {
  expect(new SquareBoard(3).cells.join('')).toBe('.........');
  expect(new StripBoard(5).cells.join('')).toBe('.....');
});
