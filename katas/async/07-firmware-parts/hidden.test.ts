import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { install } from './solution.js';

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

test('starts each part when the one before has arrived', async () => {
  const starts: string[] = [];
  const parts: readonly string[] = Object.freeze(['radio', '', 'ui', 'ui']);
  const total = install(parts, async (part) => {
    starts.push(`${part}@${Date.now()}`);
    await sleep(10 + part.length);
    return part.length * 100;
  });
  expect(await finish(total)).toEqual({ value: 900, at: 49 });
  expect(starts).toEqual(['radio@0', '@15', 'ui@25', 'ui@37']);
});

test('stops at a failure, and passes it on', async () => {
  const error = new Error('No signal');
  const sent: string[] = [];
  const total = install(['a', 'b', 'c'], async (part) => {
    sent.push(part);
    if (part === 'b') throw error;
    return 1;
  });
  expect((await finish(total)).error).toBe(error);
  expect(sent).toEqual(['a', 'b']);
});

test('gives 0 for no parts', async () => {
  const total = install([], async () => 1);
  expectTypeOf(total).toEqualTypeOf<Promise<number>>();
  expect(await total).toBe(0);
});
