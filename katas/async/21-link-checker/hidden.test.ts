import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { brokenLinks, type Load } from './solution.js';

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

/** For each page: its time to load, then its links. Others fail after 7 ms. */
type Site = Record<string, [number, ...string[]]>;

async function check(site: Site, limit: number, abortAt?: number) {
  const controller = new AbortController();
  if (abortAt === 0) controller.abort('stop');
  else if (abortAt) setTimeout(() => controller.abort('stop'), abortAt);
  const starts: string[] = [];
  const load: Load = async (page) => {
    if (starts.push(`${page}@${Date.now()}`) > 40) return [];
    const [ms, ...links] = site[page] ?? [7];
    await sleep(ms);
    if (!site[page]) throw new Error('Not found');
    return Object.freeze(links);
  };
  const result = brokenLinks('h', load, limit, controller.signal);
  expectTypeOf(result).toEqualTypeOf<Promise<string[]>>();
  return { ...(await finish(result)), starts: starts.join(' ') };
}

test('reports a broken home page', async () => {
  expect(await check({}, 2)).toEqual({ value: ['h'], at: 7, starts: 'h@0' });
});

test('sorts the broken pages, and goes on after each', async () => {
  const site: Site = { h: [10, 'z', 'a', ''], a: [10, 'm', 'z'] };
  expect(await check(site, 1)).toEqual({
    value: ['', 'm', 'z'],
    at: 41,
    starts: 'h@0 z@10 a@17 @27 m@34',
  });
});

test('loads a page once, whether it is waiting, loading or done', async () => {
  const site: Site = {
    h: [10, 'a', 'b', 'a', 'c', 'h'],
    a: [10, 'b', 'c', 'h'],
    b: [50, 'a'],
    c: [10],
  };
  expect((await check(site, 2)).starts).toBe('h@0 a@10 b@10 c@20');
});

test('fills every free place, and no more', async () => {
  const site: Site = {
    h: [10, 'a', 'b'],
    a: [90],
    b: [10, 'c', 'd', 'e'],
    c: [10, 'f'],
    d: [25],
    e: [30],
    f: [10],
  };
  expect(await check(site, 3)).toEqual({
    value: [],
    at: 100,
    starts: 'h@0 a@10 b@10 c@20 d@20 e@30 f@45',
  });
});

test('counts a load that throws at once as broken', async () => {
  const load: Load = (page) => {
    if (page !== 'h') throw new TypeError('Bad address');
    return Promise.resolve(['x', 'y']);
  };
  const result = brokenLinks('h', load, 1, new AbortController().signal);
  expect((await finish(result)).value).toEqual(['x', 'y']);
});

test('loads nothing if the signal was already aborted', async () => {
  expect(await check({}, 2, 0)).toEqual({ error: 'stop', at: 0, starts: '' });
});

test('after an abort, starts no more and waits for its loads', async () => {
  const site: Site = { h: [10, 'a', 'b', 'c'], a: [10, 'd'], b: [40] };
  expect(await check(site, 2, 15)).toEqual({
    error: 'stop',
    at: 50,
    starts: 'h@0 a@10 b@10',
  });
});

test('lets the last load see the abort, and rejects', async () => {
  const controller = new AbortController();
  const load: Load = (_, signal) =>
    new Promise((_, reject) => {
      signal.addEventListener('abort', () => reject(new Error('Cut off')));
    });
  setTimeout(() => controller.abort('stop'), 20);
  const result = brokenLinks('h', load, 2, controller.signal);
  expect(await finish(result)).toEqual({ error: 'stop', at: 20 });
});

test('gives load the name of a page and a signal', () => {
  expectTypeOf<Load>().parameters.toEqualTypeOf<[string, AbortSignal]>();
});
