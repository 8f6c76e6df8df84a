import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { retry } from './solution.js';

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

/** Each try takes 5 ms. It fails with the next error, or gives 0. */
function line(...errors: unknown[]) {
  const starts: number[] = [];
  async function call() {
    starts.push(Date.now());
    await sleep(5);
    if (errors.length > 0) throw errors.shift();
    return 0;
  }
  return { call, starts };
}
const pauses: readonly number[] = Object.freeze([100, 30, 400]);

test('stops at the first success, and keeps its type', async () => {
  const { call, starts } = line('busy');
  const answer = retry(call, pauses, () => true);
  expectTypeOf(answer).toEqualTypeOf<Promise<number>>();
  expect(await finish(answer)).toEqual({ value: 0, at: 110 });
  expect(starts).toEqual([0, 105]);
});

test('uses each pause, then rejects at once with the last error', async () => {
  const last = new Error('Still busy');
  const { call, starts } = line('one', 'two', 'three', last);
  const outcome = await finish(retry(call, pauses, () => true));
  expect(outcome).toEqual({ error: last, at: 550 });
  expect(starts).toEqual([0, 105, 140, 545]);
});

test('gives up at once on an error that is not temporary', async () => {
  const { call } = line('busy', 'barred');
  const answer = retry(call, pauses, (error) => error === 'busy');
  expect(await finish(answer)).toEqual({ error: 'barred', at: 110 });
});

test('tries once when there are no pauses', async () => {
  const answer = retry(line('busy').call, [], () => true);
  expect(await finish(answer)).toEqual({ error: 'busy', at: 5 });
});

test('does not accept an async isTemporary, whose promise is truthy', () => {
  // @ts-expect-error
  void (() => retry(line().call, [], async () => false));
});

test('takes 0 as a pause', async () => {
  const answer = retry(line('busy').call, [0], () => true);
  expect((await finish(answer)).value).toBe(0);
});

test('tries again when call throws before it returns a promise', async () => {
  let tries = 0;
  function call() {
    if (++tries === 1) throw 'no tone';
    return Promise.resolve('Hello');
  }
  const answer = retry(call, pauses, () => true);
  expect(await finish(answer)).toEqual({ value: 'Hello', at: 100 });
});
