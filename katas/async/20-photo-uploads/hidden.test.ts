import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { mapLimited } from './solution.js';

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

/** Each item is the time that it takes. A negative one then fails. */
async function upload(times: readonly number[], limit: number) {
  const starts: string[] = [];
  const results = mapLimited(Object.freeze(times), limit, async (ms) => {
    starts.push(`${ms}@${Date.now()}`);
    await sleep(Math.abs(ms));
    if (ms < 0) throw ms;
    return `${ms} ms`;
  });
  expectTypeOf(results).toEqualTypeOf<Promise<string[]>>();
  return { ...(await finish(results)), starts: starts.join(' ') };
}

test('starts the next item as soon as a place is free', async () => {
  const { starts, at } = await upload([90, 10, 25, 20, 10, 15], 3);
  expect([starts, at]).toEqual(['90@0 10@0 25@0 20@10 10@25 15@30', 90]);
});

test('gives the results in the order of the items', async () => {
  const { value } = await upload([30, 10, 10], 2);
  expect(value).toEqual(['30 ms', '10 ms', '10 ms']);
});

test('goes one by one with a limit of 1', async () => {
  expect((await upload([30, 20, 10], 1)).starts).toBe('30@0 20@30 10@50');
});

test('accepts fewer items than the limit, or none', async () => {
  expect(await upload([], 3)).toEqual({ value: [], at: 0, starts: '' });
  expect((await upload([20, 10], 50)).starts).toBe('20@0 10@0');
});

test('takes falsy items like any others', async () => {
  const items = [undefined, 0, '', null];
  expect(await mapLimited(items, 2, async (item) => item)).toEqual(items);
});

test('rejects at the first failure, and starts no more', async () => {
  expect(await upload([30, -10, -20, 5, 5], 3)).toEqual({
    error: -10,
    at: 10,
    starts: '30@0 -10@0 -20@0',
  });
});
