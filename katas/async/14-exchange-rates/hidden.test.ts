import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { cached } from './solution.js';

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

test('reuses a value later, even undefined', async () => {
  const load = vi.fn(async () => undefined);
  const rate = cached(load);
  await rate('XXX');
  await vi.advanceTimersByTimeAsync(60_000);
  expect(await rate('XXX')).toBeUndefined();
  expect(load).toHaveBeenCalledTimes(1);
});

test('loads different keys at the same time, each once', async () => {
  const load = vi.fn((key: string) => sleep(10).then(() => key.length));
  const rate = cached(load);
  expectTypeOf(rate).returns.toEqualTypeOf<Promise<number>>();
  const rates = Promise.all([rate('JPY'), rate('constructor'), rate('JPY')]);
  expect(await finish(rates)).toEqual({ value: [3, 11, 3], at: 10 });
  expect(load).toHaveBeenCalledTimes(2);
});

test('shares a failure, and then forgets only that key', async () => {
  const reason = new Error('Offline');
  const load = vi.fn(async (key: string) => key);
  const rate = cached(load);
  await rate('CHF');
  load.mockRejectedValueOnce(reason);
  const failure = { status: 'rejected', reason };
  const results = await Promise.allSettled([rate('INR'), rate('INR')]);
  expect(results).toEqual([failure, failure]);
  await vi.advanceTimersByTimeAsync(1);
  expect([await rate('INR'), await rate('CHF')]).toEqual(['INR', 'CHF']);
  expect(load.mock.calls).toEqual([['CHF'], ['INR'], ['INR']]);
});

test('keeps two caches apart', async () => {
  await cached(async () => 'buy')('EUR');
  expect(await cached(async () => 'sell')('EUR')).toBe('sell');
});
