import { expect, test } from 'vitest';
import { Session } from './session.js';
import { basketOf } from './solution.js';

test('returns the map that the session holds', () => {
  const session = new Session();
  const basket = new Map([['TEA-1', 2]]);
  session.setAttribute('basket', basket);
  expect(basketOf(session)).toBe(basket);
});

test('refuses a quantity that is not a number', () => {
  const session = new Session();
  session.setAttribute('basket', new Map([['TEA-1', 'two']]));
  expect(() => basketOf(session)).toThrow(TypeError);
});
