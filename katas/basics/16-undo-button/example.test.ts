import { expect, test } from 'vitest';
import { Undoable } from './solution.js';

test('undoes a change to a number', () => {
  const volume = new Undoable(5);
  volume.set(8);
  expect(volume.value).toBe(8);
  expect(volume.undo()).toBe(true);
  expect(volume.value).toBe(5);
});

test('has nothing to undo at first', () => {
  expect(new Undoable('draft').undo()).toBe(false);
});
