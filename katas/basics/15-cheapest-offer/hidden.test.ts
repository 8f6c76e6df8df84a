import * as fc from 'fast-check';
import { expect, expectTypeOf, test } from 'vitest';
import { cheapest } from './solution.js';

type Hotel = { stars: number; price: number };
const hotels = (...prices: number[]): Hotel[] => prices.map((price, stars) => ({ stars, price }));

test('returns the cheapest offer itself, wherever it is', () => {
  const offers = hotels(90, 0, 100, 40);
  expect(cheapest(offers)).toBe(offers[1]);
});

test('returns the only offer of one', () => {
  const offers = hotels(70);
  expect(cheapest(offers)).toBe(offers[0]);
});

test('prefers the first offer in a tie', () => {
  const offers = hotels(80, 55, 55);
  expect(cheapest(offers)).toBe(offers[1]);
});

test('takes a readonly array and leaves it alone', () => {
  const offers: readonly Hotel[] = hotels(3, 1, 2);
  cheapest(offers);
  expect(offers).toEqual(hotels(3, 1, 2));
});

test('returns the type of the offers, or undefined', () => {
  expectTypeOf(cheapest(hotels(1))).toEqualTypeOf<Hotel | undefined>();
});

test('refuses offers without a numeric price', () => {
  const neverCalled = () => {
    // @ts-expect-error
    cheapest([{ seats: 5 }]);
    // @ts-expect-error
    cheapest([{ price: '40' }]);
  };
});

test('compares prices of any size', () => {
  const lists = [[3e20, 2e20, 4e20], [1e300], [-1, -5, 0], [0.3, 0.2], [100, 20]];
  for (const prices of lists) {
    const offers = hotels(...prices);
    expect(cheapest(offers)).toBe(offers[prices.indexOf(Math.min(...prices))]);
  }
});

test('finds the first of the lowest prices in any list', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: -5, max: 20 }), { minLength: 1 }), (prices) => {
      const offers = hotels(...prices);
      expect(cheapest(offers)).toBe(offers[prices.indexOf(Math.min(...prices))]);
    }),
  );
});
