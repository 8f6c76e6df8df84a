import { expect, expectTypeOf, test } from 'vitest';
import board from './board.js';
import { parseTrip } from './parse.js';
import { quickest } from './quickest.js';
import type { Trip } from './trip.js';

test('reads a town, minutes and a bay', () => {
  expect(parseTrip('Bath,0,0')).toEqual({ town: 'Bath', minutes: 0, bay: '0' });
  expectTypeOf(parseTrip).returns.toEqualTypeOf<Trip | undefined>();
});

test('has no bay key when the bay is missing or empty', () => {
  for (const line of ['Ely,120', 'Ely,120,']) {
    expect(parseTrip(line)).toStrictEqual({ town: 'Ely', minutes: 120 });
  }
});

test('refuses a line without a town, or whose minutes are not digits', () => {
  const lines = ['', ',5', 'Ely', 'Ely,', 'Ely,-5', 'Ely,5x', 'Ely,1e3'];
  expect(lines.filter((line) => parseTrip(line) !== undefined)).toEqual([]);
});

test('finds the first of the quickest, and leaves the array alone', () => {
  const trips = [30, 0, 0, 9].map((minutes) => ({ town: 'Ely', minutes }));
  expect(quickest(Object.freeze(trips))).toBe(trips[1]);
});

test('finds no quickest among none', () => {
  expect(quickest([])).toBeUndefined();
  expectTypeOf(quickest).returns.toEqualTypeOf<Trip | undefined>();
});

test('describes a trip with a bay or without', () => {
  const lines: readonly string[] = ['Ely,100,4', 'Rye,20'];
  expect([board(lines), board(['Ely,100,4'])]).toEqual(['Rye', 'Ely, bay 4']);
  expectTypeOf(board).returns.toEqualTypeOf<string>();
});

test('says so when no line is a trip', () => {
  expect([board([]), board(['Ely'])]).toEqual(['No coaches', 'No coaches']);
});
