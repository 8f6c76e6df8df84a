import { expect, expectTypeOf, test } from 'vitest';
import { post } from './solution.js';

test('uses the same array, with no marker, for an exact fit', () => {
  const rows = [1, 2, 3];
  expect(post(new Set([905, 812, 940]), rows)).toBe(rows);
  expect(rows).toStrictEqual([905, 812, 940]);
});

test('leaves the slots after the marker alone', () => {
  const rows = [1, 2, 3, 4, 5];
  post(new Set([905, 812]), rows);
  expect(rows).toStrictEqual([905, 812, null, 4, 5]);
});

test('marks the first slot when there are no trains', () => {
  expect(post(new Set<number>(), [1, 2])).toStrictEqual([null, 2]);
});

test('fits no trains into no rows', () => {
  const rows: (number | null)[] = [];
  expect(post(new Set<number>(), rows)).toBe(rows);
  expect(rows).toStrictEqual([]);
});

test('does not touch a target that is too small', () => {
  const rows = [1, 2];
  expect(post(new Set([905, 812, 940]), rows)).toStrictEqual([905, 812, 940]);
  expect(rows).toStrictEqual([1, 2]);
});

test('still accepts a read-only set', () => {
  const trains: ReadonlySet<number> = new Set([905]);
  expect(post(trains, [1])).toStrictEqual([905]);
});

test('says in its result type that a slot may be null', () => {
  const rows: (string | null)[] = [];
  const result = post(new Set<string>(), rows);
  expectTypeOf(result).toEqualTypeOf<(string | null)[]>();
});

test('returns a new array for an empty target, and leaves it empty', () => {
  const rows: (number | null)[] = [];
  expect(post(new Set([0]), rows)).toStrictEqual([0]);
  expect(rows).toStrictEqual([]);
});

test('writes the marker over a slot that holds 0', () => {
  expect(post(new Set([0]), [7, 0, 0])).toStrictEqual([0, null, 0]);
});

test('writes the marker in a new array that has only holes', () => {
  expect(post(new Set([905]), new Array<number | null>(3))[1]).toBeNull();
});
