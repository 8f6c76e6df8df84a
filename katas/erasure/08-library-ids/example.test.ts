import { expect, test } from 'vitest';
import { bookId, loanSlip, memberId } from './solution.js';

test('writes a loan slip', () => {
  expect(loanSlip(memberId(7), bookId(42))).toBe('member 7 has book 42');
});

test('refuses swapped arguments', () => {
  // @ts-expect-error TS2345
  loanSlip(bookId(42), memberId(7));
});
