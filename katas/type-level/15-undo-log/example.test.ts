import { expect, test } from 'vitest';
import { type Change, undo } from './solution.js';

interface Shape {
  colour: string;
  width: number;
}

test('reverses a change', () => {
  const shape: Shape = { colour: 'red', width: 8 };
  const log: Change<Shape>[] = [{ field: 'width', from: 5, to: 8 }];
  expect(undo(shape, log)).toEqual({ colour: 'red', width: 5 });
});

test("rejects another field's value", () => {
  // @ts-expect-error
  const change: Change<Shape> = { field: 'width', from: 'red', to: 8 };
});
