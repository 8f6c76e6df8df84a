import { expect, expectTypeOf, test } from 'vitest';
import { Rota } from './solution.js';

test('agrees with for...of after more than a full round', () => {
  const rota = new Rota([1, 2, 3]);
  for (let turn = 0; turn < 5; turn++) rota.advance();
  expect([...rota]).toEqual([3, 1, 2]);
  expect(rota.toArray()).toEqual([3, 1, 2]);
});

test('returns a new array from every call', () => {
  const rota = new Rota([1, 2]);
  expect(rota.toArray()).not.toBe(rota.toArray());
});

test('is not affected by changes to the array', () => {
  const rota = new Rota([1, 2, 3]);
  rota.toArray().reverse().pop();
  expect([...rota]).toEqual([1, 2, 3]);
});

test('lists the members themselves', () => {
  const crew = { watch: 'night' };
  expect(new Rota([crew]).toArray()[0]).toBe(crew);
});

test('gives an empty array when there are no members', () => {
  const rota = new Rota<string>([]);
  rota.advance();
  expect(rota.toArray()).toStrictEqual([]);
});

test('returns an array of the member type', () => {
  expectTypeOf(new Rota(['red']).toArray()).toEqualTypeOf<string[]>();
});

test('lists a member as often as it appears', () => {
  const rota = new Rota([0, 0, undefined, 1]);
  rota.advance();
  expect(rota.toArray()).toStrictEqual([0, undefined, 1, 0]);
});
