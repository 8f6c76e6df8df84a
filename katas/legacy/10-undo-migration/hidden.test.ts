import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { History, Stack } from './solution.js';

test('no longer compiles a bare Stack', () => {
  // @ts-expect-error TS2314
  type Bare = Stack;
});

test('types the stack by its items, and says that pop may find none', () => {
  const stack = new Stack<Date>();
  expectTypeOf(stack.pop()).toEqualTypeOf<Date | undefined>();
  expectTypeOf(stack.toArray()).toEqualTypeOf<Date[]>();
  // @ts-expect-error TS2345
  stack.push('today');
});

test('keeps the behaviour of the stack', () => {
  const stack = new Stack<number>();
  for (const item of [1, 2, 3]) stack.push(item);
  expect(stack.pop()).toBe(3);
  const before = stack.toArray();
  stack.clear();
  expect(before).toEqual([1, 2]);
  expect(stack.toArray()).toEqual([]);
  expect(stack.pop()).toBeUndefined();
});

test('changes nothing when there is no step to take', () => {
  const zoom = new History(100);
  expect([zoom.undo(), zoom.redo()]).toEqual([undefined, undefined]);
  expect(zoom.current).toBe(100);
  expect(zoom.labels()).toEqual([]);
});

test('can undo again what it has redone', () => {
  const zoom = new History(100);
  zoom.commit('in', 150);
  zoom.commit('fit', 80);
  expect([zoom.undo(), zoom.undo(), zoom.redo(), zoom.redo()]).toEqual(['fit', 'in', 'in', 'fit']);
  expect(zoom.current).toBe(80);
  expect([zoom.undo(), zoom.current]).toEqual(['fit', 150]);
  expect([zoom.undo(), zoom.current]).toEqual(['in', 100]);
});

test('forgets what could be redone after a commit', () => {
  const zoom = new History(100);
  zoom.commit('in', 150);
  zoom.commit('fit', 80);
  zoom.undo();
  zoom.undo();
  zoom.commit('out', 50);
  expect(zoom.redo()).toBeUndefined();
  expect(zoom.current).toBe(50);
});

test('lists the steps that can be undone, oldest first', () => {
  const text = new History('');
  for (const letter of ['a', 'b', 'c']) text.commit(`type ${letter}`, text.current + letter);
  text.undo();
  text.undo();
  text.redo();
  expect(text.labels()).toEqual(['type a', 'type b']);
});

test('takes any value as a state, even undefined', () => {
  const selection = new History<number | undefined>(undefined);
  selection.commit('select', 0);
  expect([selection.undo(), selection.current]).toEqual(['select', undefined]);
  expect([selection.redo(), selection.current]).toEqual(['select', 0]);
});

test('types the state, the labels and the steps', () => {
  const neverCalled = (zoom: History<number>) => {
    expectTypeOf(zoom.undo()).toEqualTypeOf<string | undefined>();
    expectTypeOf(zoom.redo()).toEqualTypeOf<string | undefined>();
    expectTypeOf(zoom.labels()).toEqualTypeOf<string[]>();
    // @ts-expect-error TS2345
    zoom.commit('in', '150%');
    // @ts-expect-error TS2540
    zoom.current = 150;
  };
});

test('keeps a step whose label is empty or repeated, or whose state is unchanged', () => {
  const zoom = new History(100);
  for (const label of ['', 'same', 'same']) zoom.commit(label, 100);
  expect(zoom.labels()).toEqual(['', 'same', 'same']);
  expect([zoom.undo(), zoom.undo(), zoom.undo(), zoom.redo()]).toEqual(['same', 'same', '', '']);
});

test('has the right state and labels after any series of calls', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom('commit', 'undo', 'redo'), { maxLength: 20, size: 'max' }), (calls) => {
      const history = new History(0);
      let states = [0];
      let at = 0;
      for (const [index, call] of calls.entries()) {
        if (call === 'commit') {
          history.commit(`to ${index + 1}`, index + 1);
          states = [...states.slice(0, ++at), index + 1];
        } else {
          history[call]();
          at = call === 'undo' ? Math.max(at - 1, 0) : Math.min(at + 1, states.length - 1);
        }
      }
      expect(history.current).toBe(states[at]);
      expect(history.labels()).toEqual(states.slice(1, at + 1).map((state) => `to ${state}`));
    }),
    { numRuns: 30 },
  );
});
