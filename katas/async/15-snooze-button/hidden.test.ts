import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { snooze } from './solution.js';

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

/** A controller whose signal counts the listeners that are still on it. */
function watched() {
  const controller = new AbortController();
  const { signal } = controller;
  const add = vi.spyOn(signal, 'addEventListener');
  const remove = vi.spyOn(signal, 'removeEventListener');
  const listeners = () =>
    add.mock.calls.filter(([, listener, options]) => {
      if (typeof options === 'object') {
        if (options.once && signal.aborted) return false;
        if (options.signal?.aborted) return false;
      }
      return !remove.mock.calls.some((call) => call[1] === listener);
    }).length;
  return { controller, signal, listeners };
}

test('waits for the time without a signal', async () => {
  const nap = snooze(540);
  expectTypeOf(nap).toEqualTypeOf<Promise<void>>();
  expect(await finish(nap)).toEqual({ value: undefined, at: 540 });
});

test('leaves no listener when the time is over', async () => {
  const { signal, listeners } = watched();
  const outcome = await finish(snooze(30, signal));
  expect(outcome).toStrictEqual({ value: undefined, at: 30 });
  expect(listeners()).toBe(0);
});

test('rejects at the abort, and leaves no timer or listener', async () => {
  const { controller, signal, listeners } = watched();
  const failed = vi.fn();
  const reason = new Error('Doorbell');
  snooze(500, signal).catch(failed);
  await vi.advanceTimersByTimeAsync(13);
  controller.abort(reason);
  await vi.advanceTimersByTimeAsync(0);
  expect(failed.mock.calls[0]?.[0]).toBe(reason);
  expect([vi.getTimerCount(), listeners()]).toEqual([0, 0]);
});

test('rejects at once if the signal was already aborted', async () => {
  const { controller, signal, listeners } = watched();
  controller.abort('late');
  expect(await finish(snooze(500, signal))).toEqual({ error: 'late', at: 0 });
  expect([Date.now(), listeners()]).toEqual([0, 0]);
});

test('lets several waits share a signal', async () => {
  const controller = new AbortController();
  const naps = [90, 10, 80].map((ms) => snooze(ms, controller.signal));
  setTimeout(() => controller.abort('up'), 20);
  expect(await finish(Promise.allSettled(naps))).toMatchObject({
    value: [{ reason: 'up' }, { status: 'fulfilled' }, { reason: 'up' }],
    at: 20,
  });
});
