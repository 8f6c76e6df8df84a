import { expect, expectTypeOf, test } from 'vitest';
import { lateTitles, totalFine } from './solution.js';

const loansOf = (...days: number[]) =>
  days.map((daysLate, index) => ({ title: `Book ${index}`, daysLate }));

test('lists only the late books, in their order', () => {
  expect(lateTitles(loansOf(2, -4, 0, 90))).toEqual(['Book 0', 'Book 3']);
});

test('has no fine and no titles when nothing is late', () => {
  expect(totalFine([])).toBe(0);
  expect(lateTitles([])).toEqual([]);
});

test('gives no discount for a book that still has time', () => {
  expect(totalFine(loansOf(-10, 2))).toBe(40);
});

test('limits the fine for each book, not the total', () => {
  expect(totalFine(loansOf(26, 400, 24))).toBe(1480);
});

test('leaves the array unchanged', () => {
  const loans = loansOf(30, -1, 5);
  lateTitles(loans);
  totalFine(loans);
  expect(loans).toEqual(loansOf(30, -1, 5));
});

test('keeps the types of the results', () => {
  expectTypeOf(lateTitles).returns.toExtend<readonly string[]>();
  expectTypeOf(totalFine).returns.toExtend<number>();
});
