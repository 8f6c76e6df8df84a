import { expect, expectTypeOf, test } from 'vitest';
import { History } from './solution.js';

test('undoes and redoes a step', () => {
  const title = new History('draft');
  title.commit('rename', 'final');
  expect(title.undo()).toBe('rename');
  expect(title.current).toBe('draft');
  expect(title.redo()).toBe('rename');
  expect(title.current).toBe('final');
});

test('has nothing to undo at first', () => {
  expect(new History('draft').undo()).toBeUndefined();
});

test('infers the type of its state', () => {
  expectTypeOf(new History({ zoom: 1 }).current).toEqualTypeOf<{ zoom: number }>();
});
