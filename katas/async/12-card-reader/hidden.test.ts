import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { type Done, promised } from './solution.js';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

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

const error = new Error('Card removed');

test('starts once, and gives the value with its type', async () => {
  const start = vi.fn((done: Done<number>) => {
    setTimeout(() => done(null, 42), 5000);
  });
  const card = promised(start);
  expectTypeOf(card).toEqualTypeOf<Promise<number>>();
  expect(await finish(card)).toEqual({ value: 42, at: 5000 });
  expect(start).toHaveBeenCalledTimes(1);
});

test('takes any value as a result', async () => {
  for (const value of [0, '', null, undefined, error]) {
    const card = promised<unknown>((done) => done(null, value));
    expect(await finish(card)).toStrictEqual({ value, at: 0 });
  }
});

test('rejects with an error that comes later', async () => {
  const card = promised((done) => setTimeout(() => done(error, undefined), 10));
  expect((await finish(card)).error).toBe(error);
});

test('rejects with what start throws', async () => {
  const card = promised(() => {
    throw error;
  });
  await expect(card).rejects.toBe(error);
});

test('keeps the first report', async () => {
  const card = promised<string>((done) => {
    done(null, 'first');
    done(error, undefined);
  });
  expect(await card).toBe('first');
});
