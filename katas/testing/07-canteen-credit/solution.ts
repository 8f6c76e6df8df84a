import { expect, test } from 'vitest';
import { LowCredit, UnknownCard, transfer } from './subject.js';

const newCards = () => new Map([['Ana', 10], ['Bo', 2]]);

function failure(from: string, to: string, amount: number): unknown {
  const cards = newCards();
  try {
    transfer(cards, from, to, amount);
  } catch (error) {
    expect(cards).toEqual(newCards());
    return error;
  }
  throw new Error('The transfer was accepted');
}

test('moves credit, even all of it', () => {
  const cards = newCards();
  transfer(cards, 'Ana', 'Bo', 10);
  expect(cards).toEqual(new Map([['Ana', 0], ['Bo', 12]]));
});

test.each([0, -1])('refuses an amount of %i', (amount) => {
  expect(failure('Ana', 'Bo', amount)).toBeInstanceOf(RangeError);
});

test.each([
  ['Cy', 'Bo'],
  ['Ana', 'Cy'],
])('names the unknown card, from %s to %s', (from, to) => {
  const error = failure(from, to, 1);
  expect(error).toBeInstanceOf(UnknownCard);
  expect(error).toMatchObject({ card: 'Cy' });
});

test('says how much is missing', () => {
  const error = failure('Ana', 'Bo', 13);
  expect(error).toBeInstanceOf(LowCredit);
  expect(error).toMatchObject({ missing: 3 });
});
