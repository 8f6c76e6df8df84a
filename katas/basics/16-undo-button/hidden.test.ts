import { expect, expectTypeOf, test } from 'vitest';
import { Undoable } from './solution.js';

test('undoes several changes, newest first, and then stops', () => {
  const colour = new Undoable('red');
  colour.set('teal');
  colour.set('gold');
  expect([colour.undo(), colour.value]).toEqual([true, 'teal']);
  expect([colour.undo(), colour.value]).toEqual([true, 'red']);
  expect([colour.undo(), colour.value]).toEqual([false, 'red']);
});

test('does not bring back a change that was undone', () => {
  const volume = new Undoable(1);
  volume.set(2);
  volume.undo();
  volume.set(3);
  volume.undo();
  expect(volume.value).toBe(1);
});

test('goes back to zero and to the empty string', () => {
  const volume = new Undoable(0);
  volume.set(4);
  expect([volume.undo(), volume.value]).toEqual([true, 0]);
  const text = new Undoable('');
  text.set('Dear');
  expect([text.undo(), text.value]).toEqual([true, '']);
});

test('goes back to undefined', () => {
  const choice = new Undoable<string | undefined>(undefined);
  choice.set('teal');
  expect(choice.undo()).toBe(true);
  expect(choice.value).toBeUndefined();
});

test('takes and gives the type of the first value', () => {
  const day = new Undoable(new Date(0));
  expectTypeOf(day.value).toEqualTypeOf<Date>();
  // @ts-expect-error
  day.set('tomorrow');
});

test('has a read-only value', () => {
  const neverCalled = (volume: Undoable<number>) => {
    // @ts-expect-error TS2540
    volume.value = 11;
  };
});

test('answers an undo with a boolean', () => {
  expectTypeOf(new Undoable(1).undo()).toEqualTypeOf<boolean>();
});

test('goes back through a long history, and through null', () => {
  const count = new Undoable<number | null>(null);
  for (let n = 1; n <= 300; n++) count.set(n);
  let steps = 0;
  while (steps < 400 && count.undo()) steps++;
  expect([steps, count.value]).toEqual([300, null]);
});

test('undoes a change back to the first value like any other', () => {
  const volume = new Undoable(1);
  volume.set(2);
  volume.set(1);
  expect([volume.undo(), volume.value]).toEqual([true, 2]);
});

test('holds the objects that it was given, not copies', () => {
  const [red, teal] = [{ hue: 0 }, { hue: 180 }];
  const colour = new Undoable(red);
  colour.set(teal);
  expect(colour.value).toBe(teal);
  colour.undo();
  expect(colour.value).toBe(red);
});
