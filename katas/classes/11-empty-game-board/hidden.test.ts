import { expect, expectTypeOf, test } from 'vitest';
import { Board, SquareBoard, StripBoard } from './solution.js';

test('makes boards of any size', () => {
  expect(new SquareBoard(19).cells).toEqual([...'.'.repeat(361)]);
  expect(new StripBoard(1).cells).toEqual(['.']);
  expect(new StripBoard(0).cells).toEqual([]);
});

test('keeps a move, on that board only', () => {
  const first: Board = new SquareBoard(2);
  const second: Board = new SquareBoard(2);
  first.cells[1] = 'X';
  expect(first.cells.join('')).toBe('.X..');
  expect(second.cells.join('')).toBe('....');
});

test('still tells its size', () => {
  expect([new SquareBoard(4).side, new StripBoard(6).length]).toEqual([4, 6]);
});

test('keeps its properties read-only', () => {
  expectTypeOf<Board['cells']>().toEqualTypeOf<string[]>();
  const neverCalled = (square: SquareBoard, strip: StripBoard) => {
    // @ts-expect-error TS2540
    square.cells = [];
    // @ts-expect-error TS2540
    square.side = 1;
    // @ts-expect-error TS2540
    strip.length = 1;
  };
});
