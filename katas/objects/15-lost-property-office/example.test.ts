import { expect, test } from 'vitest';
import { register, amend, noticeOf } from './solution.js';

const hat = { id: 1, what: 'hat', place: 'Train 4', claimed: false };

test('registers a report', () => {
  expect(register({ what: 'hat', place: 'Train 4' }, 1)).toEqual(hat);
});

test('applies a change', () => {
  expect(amend(hat, { claimed: true })).toEqual({ ...hat, claimed: true });
});

test('keeps the place out of a notice', () => {
  expect(noticeOf(hat)).toEqual({ id: 1, what: 'hat' });
});
