import { expect, expectTypeOf, test } from 'vitest';
import { deal } from './solution.js';

test('deals to any number of players', () => {
  expect(deal([1, 2, 3, 4, 5, 6, 7], 3)).toEqual([[1, 4, 7], [2, 5], [3, 6]]);
});

test('gives an empty hand to a player who gets no card', () => {
  expect(deal(['A'], 3)).toEqual([['A'], [], []]);
  expect(deal([], 2)).toEqual([[], []]);
});

test('keeps even the empty hands apart', () => {
  const hands = deal(['A'], 3);
  hands[1].push('K');
  expect(hands).toEqual([['A'], ['K'], []]);
});

test('gives a single player every card, in a new array', () => {
  const pack = [2, 3];
  const [hand] = deal(pack, 1);
  hand.push(4);
  expect(hand).toEqual([2, 3, 4]);
  expect(pack).toEqual([2, 3]);
});

test('refuses a number of players that is negative or not whole', () => {
  for (const players of [-1, 2.5, NaN]) {
    expect(() => deal([], players)).toThrow(RangeError);
  }
});

test('takes a read-only array and keeps the card type', () => {
  const pack: readonly string[] = ['A', 'K'];
  expectTypeOf(deal(pack, 2)).toEqualTypeOf<string[][]>();
});

test('deals by position, even when cards are equal or falsy', () => {
  expect(deal([7, 7, 0, 7, 0], 2)).toEqual([[7, 0, 0], [7, 7]]);
});

test('deals a card that is an array as one card', () => {
  expect(deal([['A', 'hearts'], ['K', 'clubs']], 1)).toEqual([[['A', 'hearts'], ['K', 'clubs']]]);
});
