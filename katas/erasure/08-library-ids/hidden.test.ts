import { expect, expectTypeOf, test } from 'vitest';
import { type BookId, bookId, loanSlip, type MemberId, memberId } from './solution.js';

test('accepts neither id as the other', () => {
  const member: MemberId = memberId(1);
  const book: BookId = bookId(2);
  // @ts-expect-error
  loanSlip(book, book);
  // @ts-expect-error
  loanSlip(member, member);
});

test('accepts a plain number as neither id', () => {
  const plain = Number('3');
  // @ts-expect-error
  loanSlip(plain, bookId(2));
  // @ts-expect-error
  loanSlip(memberId(1), plain);
});

test('does not accept the result of arithmetic as an id', () => {
  const next = bookId(2) + 1;
  // @ts-expect-error
  loanSlip(memberId(1), next);
});

test('lets an id be used as a number, and the slip as a string', () => {
  expectTypeOf<MemberId>().toExtend<number>();
  expectTypeOf<BookId>().toExtend<number>();
  expectTypeOf(loanSlip(memberId(1), bookId(2))).toExtend<string>();
});

test('is just the number at run time', () => {
  expect(memberId(1)).toBe(1);
  expect(bookId(905)).toBe(905);
});

test('refuses a number that is not whole or is below 1', () => {
  for (const n of [0, -3, 1.5, NaN, Infinity]) {
    expect(() => memberId(n)).toThrow(RangeError);
    expect(() => bookId(n)).toThrow(RangeError);
  }
});

test('accepts a very large id', () => {
  expect(bookId(9_780_000_000_002)).toBe(9_780_000_000_002);
  expect(memberId(2 ** 31)).toBe(2 ** 31);
});
