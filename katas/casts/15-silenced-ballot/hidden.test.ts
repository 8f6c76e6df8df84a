import { expect, expectTypeOf, test } from 'vitest';
import { majority, tally } from './solution.js';

const days = ['mon', 'wed', 'fri'] as const;
type Day = (typeof days)[number];

test('counts zero for an option with no votes', () => {
  expect(tally(days, ['fri', 'fri'])).toEqual({ mon: 0, wed: 0, fri: 2 });
});

test('measures a majority against the votes, not the options', () => {
  expect(majority(days, ['fri'])).toBe('fri');
  expect(majority(days, ['mon', 'wed', 'wed', 'mon', 'wed'])).toBe('wed');
});

test('finds no majority at exactly half', () => {
  expect(majority(days, ['mon', 'wed', 'mon', 'fri'])).toBeUndefined();
});

test('finds no majority without votes', () => {
  expect(majority(days, [])).toBeUndefined();
});

test('types the results by the options, and takes readonly arrays', () => {
  const votes: readonly Day[] = ['mon'];
  expectTypeOf(tally(days, votes)).toEqualTypeOf<Record<Day, number>>();
  expectTypeOf(majority(days, votes)).toEqualTypeOf<Day | undefined>();
});

test('does not compile a vote that is not an option', () => {
  const neverCalled = () => {
    // @ts-expect-error TS2322 TS2345
    tally(days, ['sun']);
    // @ts-expect-error TS2322 TS2345
    majority(days, ['sun']);
  };
});

test('counts an option that has the name of an inherited property', () => {
  const words = ['constructor', 'valueOf'] as const;
  expect(Object.entries(tally(words, ['valueOf'])).sort()).toEqual([['constructor', 0], ['valueOf', 1]]);
});

test('finds no majority in an option that only has the most votes', () => {
  expect(majority(days, ['mon', 'mon', 'mon', 'wed', 'wed', 'fri', 'fri'])).toBeUndefined();
});

test('finds a majority among an even number of votes', () => {
  expect(majority(days, ['mon', 'wed', 'wed', 'wed'])).toBe('wed');
});
