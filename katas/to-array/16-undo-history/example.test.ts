import { expect, expectTypeOf, test } from 'vitest';
import { History } from './solution.js';

function historyOf<T>(...edits: T[]): History<T> {
  const history = new History<T>();
  for (const edit of edits) history.record(edit);
  return history;
}

test('lists the edits newest first, with no null in the type', () => {
  const edits = historyOf<string>('type', 'cut').toArray();
  expect(edits).toEqual(['cut', 'type']);
  expectTypeOf(edits).toEqualTypeOf<string[]>();
});

test('fills a target of a supertype and marks the end', () => {
  const target: (string | number | null)[] = [1, 2, 3];
  expect(historyOf<string>('cut').toArray(target)).toBe(target);
  expect(target).toEqual(['cut', null, 3]);
});

test('asks a maker for an array', () => {
  const make = (length: number) => new Array<string | null>(length);
  expect(historyOf<string>('cut').toArray(make)).toEqual(['cut']);
});

test('refuses a target of a narrower type', () => {
  const history = historyOf<string | number>('cut', 7);
  const target: (string | null)[] = [];
  // @ts-expect-error
  history.toArray(target);
});
