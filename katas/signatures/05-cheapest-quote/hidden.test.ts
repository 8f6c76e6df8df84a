import { expect, expectTypeOf, test } from 'vitest';
import { cheapest } from './solution.js';

interface Fare {
  price: number;
  by: string;
}
const air: Fare = { by: 'air', price: 120 };
const sea: Fare = { by: 'sea', price: 9 };
const road: Fare = { by: 'road', price: 40 };

test('finds the winner in any position', () => {
  expect(cheapest(sea, air, road)).toBe(sea);
  expect(cheapest(air, sea, road)).toBe(sea);
  expect(cheapest(road, air, sea)).toBe(sea);
});

test('accepts a single quote', () => {
  expect(cheapest(air)).toBe(air);
});

test('gives a tie to the earliest quote', () => {
  const rail: Fare = { by: 'rail', price: 40 };
  expect(cheapest(air, road, rail)).toBe(road);
});

test('accepts a spread after one certain quote', () => {
  const others: readonly Fare[] = [road, sea];
  expect(cheapest(air, ...others)).toBe(sea);
});

test('rejects a spread that may be empty', () => {
  // @ts-expect-error
  const neverCalled = (fares: Fare[]) => cheapest(...fares);
});

test("returns the caller's own type", () => {
  expectTypeOf(cheapest(air, sea)).toEqualTypeOf<Fare>();
});

test('rejects objects without a numeric price', () => {
  // @ts-expect-error
  const neverCalled = () => cheapest({ price: 'on request' });
});

test('compares prices of any size', () => {
  const [high, low]: Fare[] = [{ by: 'air', price: 3e20 }, { by: 'sea', price: 2e20 }];
  const [free, refund]: Fare[] = [{ by: 'foot', price: 0 }, { by: 'bike', price: -1 }];
  expect(cheapest(high, low)).toBe(low);
  expect(cheapest(free, air)).toBe(free);
  expect(cheapest(free, refund)).toBe(refund);
});
