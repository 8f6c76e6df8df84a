import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { invite } from './solution.js';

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

test('sends to all at once, and waits for the slowest', async () => {
  const starts: number[] = [];
  const report = invite(['Ida', 'Joanna', 'Ida'], async (guest) => {
    starts.push(Date.now());
    await sleep(guest.length * 10);
  });
  expect((await finish(report)).at).toBe(60);
  expect(starts).toEqual([0, 0, 0]);
});

test('keeps the order of the guests, not of the answers', async () => {
  const error = new Error('Mailbox full');
  const guests: readonly string[] = ['Zoltan', 'Marta', 'Omar', 'Eva'];
  const report = invite(guests, async (guest) => {
    await sleep(guest.length * 10);
    if (guest === 'Marta' || guest === 'Eva') throw error;
  });
  expect((await finish(report)).value).toEqual({
    reached: ['Zoltan', 'Omar'],
    failed: [
      { guest: 'Marta', reason: error },
      { guest: 'Eva', reason: error },
    ],
  });
});

test('counts a rejection with undefined as a failure', async () => {
  const { reached, failed } = await invite(['Al'], () => Promise.reject());
  expect([reached, failed]).toEqual([[], [{ guest: 'Al', reason: undefined }]]);
});

test('goes on when send throws before it returns a promise', async () => {
  const report = await invite(['', 'Kim'], (guest) => {
    if (guest === '') throw 'No name';
    return Promise.resolve();
  });
  expect(report).toEqual({
    reached: ['Kim'],
    failed: [{ guest: '', reason: 'No name' }],
  });
});

test('does not accept a send that forgets to return its promise', () => {
  // @ts-expect-error
  void (() => invite([], () => {}));
});

test('gives two empty lists for no guests', async () => {
  const report = await invite([], async () => {});
  expect(report).toEqual({ reached: [], failed: [] });
  expectTypeOf(report.reached).toExtend<readonly string[]>();
  expectTypeOf<(typeof report.failed)[0]['guest']>().toEqualTypeOf<string>();
});
