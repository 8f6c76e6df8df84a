import { expect, expectTypeOf, test, vi } from 'vitest';
import { History } from './solution.js';

interface Change {
  at: number;
}
interface Insert extends Change {
  text: string;
}
interface Paste extends Insert {
  source: string;
}
type Slots = (number | null)[];

function historyOf<T>(...edits: T[]): History<T> {
  const history = new History<T>();
  for (const edit of edits) history.record(edit);
  return history;
}

test('returns a new array of the edits themselves', () => {
  const edit = { at: 0 };
  const history = historyOf(edit);
  history.toArray().pop();
  expect(history.toArray()[0]).toBe(edit);
});

test('uses a target that fits exactly, with no marker', () => {
  const target: Slots = [0, 0];
  expect(historyOf<number>(1, 2).toArray(target)).toBe(target);
  expect(target).toStrictEqual([2, 1]);
});

test('leaves the slots after the marker alone', () => {
  const target: Slots = [6, 7, 8, 9];
  historyOf<number>(1, 2).toArray(target);
  expect(target).toStrictEqual([2, 1, null, 9]);
});

test('marks the first slot when there are no edits', () => {
  const target: Slots = [6, 7];
  expect(historyOf<number>().toArray(target)).toStrictEqual([null, 7]);
});

test('does not touch a target that is too small', () => {
  const target: Slots = [9];
  expect(historyOf<number>(1, 2).toArray(target)).toStrictEqual([2, 1]);
  expect(target).toStrictEqual([9]);
});

test('calls make once with the count, and fills its array', () => {
  const made: Slots = [6, 7, 8, 9];
  const make = vi.fn((_length: number) => made);
  const result = historyOf<number>(1, 2).toArray((n: number) => make(n));
  expect(make.mock.calls).toEqual([[2]]);
  expect(result).toBe(made);
  expect(made).toStrictEqual([2, 1, null, 9]);
});

test('does not touch a made array that is too small', () => {
  const made: Slots = [9];
  expect(historyOf<number>(1, 2).toArray(() => made)).toStrictEqual([2, 1]);
  expect(made).toStrictEqual([9]);
});

test('returns the type of a target of the item type', () => {
  const target: (Insert | null)[] = [];
  const result = new History<Insert>().toArray(target);
  expectTypeOf(result).toEqualTypeOf<(Insert | null)[]>();
});

test('returns the type of a target of a supertype, given or made', () => {
  const history = new History<Insert>();
  const target: (Change | null)[] = [];
  const given = history.toArray(target);
  const made = history.toArray(() => target);
  expectTypeOf(given).toEqualTypeOf<(Change | null)[]>();
  expectTypeOf(made).toEqualTypeOf<(Change | null)[]>();
});

test('refuses a target of a subtype, given or made', () => {
  const history = new History<Insert>();
  const target: (Paste | null)[] = [];
  // @ts-expect-error
  history.toArray(target);
  // @ts-expect-error
  history.toArray(() => target);
});

test('refuses a target of an unrelated type', () => {
  const target: (Date | null)[] = [];
  // @ts-expect-error
  new History<Insert>().toArray(target);
});

test('lists equal edits, and writes the marker over a slot that holds 0', () => {
  const target: Slots = [6, 7, 8, 0, 9];
  expect(historyOf<number>(1, 0, 1).toArray(target)).toStrictEqual([1, 0, 1, null, 9]);
});

test('writes the marker in a new array that has only holes', () => {
  expect(historyOf<number>(1).toArray(new Array<number | null>(3))[1]).toBeNull();
});

test('returns an empty target when there are no edits', () => {
  const target: Slots = [];
  expect(historyOf<number>().toArray(target)).toBe(target);
});
