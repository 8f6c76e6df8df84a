import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { type Agency, holidayPrice } from './solution.js';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));

/** Runs the clock, and tells how and when the promise settled. */
async function finish(promise: Promise<unknown>) {
  let outcome: { value?: unknown; error?: unknown; at?: number } = {};
  promise.then(
    (value) => (outcome = { value, at: Date.now() }),
    (error: unknown) => (outcome = { error, at: Date.now() }),
  );
  await vi.runAllTimersAsync();
  return outcome;
}

function slowAgency(times: Record<keyof Agency, number>, failing?: string) {
  const asked: string[] = [];
  const error = new Error('Sold out');
  const question =
    (name: keyof Agency, price: number) => async (about: unknown) => {
      asked.push(`${name} ${about} at ${Date.now()}`);
      await sleep(times[name]);
      if (name === failing) throw error;
      return price;
    };
  const agency: Agency = {
    flight: question('flight', 120),
    hotel: question('hotel', 450),
    tax: question('tax', 7),
  };
  return { price: holidayPrice(agency, 'Lima'), asked, error };
}

test.each([
  { slowest: 'flight', flight: 90, at: 90 },
  { slowest: 'hotel', flight: 10, at: 50 },
])('asks once and early when the $slowest is slow', async ({ flight, at }) => {
  const { price, asked } = slowAgency({ flight, hotel: 30, tax: 20 });
  expect(await finish(price)).toEqual({ value: 577, at });
  expect(asked.sort()).toEqual([
    'flight Lima at 0',
    'hotel Lima at 0',
    'tax 450 at 30',
  ]);
});

test.each([
  { failing: 'flight', flight: 10, at: 10 },
  { failing: 'hotel', flight: 90, at: 30 },
  { failing: 'tax', flight: 90, at: 50 },
])('rejects as soon as the $failing fails', async ({ failing, flight, at }) => {
  const { price, error } = slowAgency({ flight, hotel: 30, tax: 20 }, failing);
  expect(await finish(price)).toEqual({ error, at });
});

test('keeps the types', () => {
  type Question = (city: string) => Promise<number>;
  expectTypeOf<Agency['flight']>().toEqualTypeOf<Question>();
  expectTypeOf<Agency['hotel']>().toEqualTypeOf<Question>();
  expectTypeOf(holidayPrice).returns.toEqualTypeOf<Promise<number>>();
});
