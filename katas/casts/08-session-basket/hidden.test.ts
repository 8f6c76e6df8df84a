import { expect, expectTypeOf, test } from 'vitest';
import { Session } from './session.js';
import { basketOf } from './solution.js';

function holding(basket: unknown): Session {
  const session = new Session();
  session.setAttribute('basket', basket);
  return session;
}

test('stores a new basket in a session that has none', () => {
  const session = new Session();
  basketOf(session).set('JAM-4', 1);
  expect(session.getAttribute('basket')).toEqual(new Map([['JAM-4', 1]]));
  expect(basketOf(new Session()).size).toBe(0);
});

test('accepts an empty map, and a quantity of zero', () => {
  for (const basket of [new Map(), new Map([['JAM-4', 0]])]) {
    expect(basketOf(holding(basket))).toBe(basket);
  }
});

test('refuses what is not a Map', () => {
  for (const other of [null, '', { 'JAM-4': 1 }, [['JAM-4', 1]], new Set()]) {
    const session = holding(other);
    expect(() => basketOf(session)).toThrow(TypeError);
    expect(session.getAttribute('basket')).toBe(other);
  }
});

test('refuses a key that is not a string', () => {
  expect(() => basketOf(holding(new Map([[4, 1]])))).toThrow(TypeError);
});

test('finds a bad entry among good ones, and leaves it there', () => {
  const basket = new Map<string, unknown>([['JAM-4', 1], ['OAT-2', '3'], ['RYE-9', 2]]);
  expect(() => basketOf(holding(basket))).toThrow(TypeError);
  expect(basket.size).toBe(3);
});

test('checks again on every call', () => {
  const basket = new Map<string, unknown>();
  const session = holding(basket);
  basketOf(session);
  basket.set('OAT-2', null);
  expect(() => basketOf(session)).toThrow(TypeError);
});

test('takes a session and returns a map from string to number', () => {
  expectTypeOf(basketOf).returns.toEqualTypeOf<Map<string, number>>();
});

test('accepts any number as a quantity, and any string as a code', () => {
  const basket = new Map([['', -1], ['OAT-2', 0.5]]);
  expect(basketOf(holding(basket))).toBe(basket);
});

test('refuses an entry whose quantity is undefined', () => {
  expect(() => basketOf(holding(new Map([['OAT-2', undefined]])))).toThrow(TypeError);
});
