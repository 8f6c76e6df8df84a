import { afterEach, beforeEach, expect, expectTypeOf, test, vi } from 'vitest';
import { searchBox } from './solution.js';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

const sleep = (ms: number) => new Promise((done) => setTimeout(done, ms));

/** Types each text at its time. A text with "slow" takes 500 ms, others 10. */
async function typing(quietMs: number, presses: Record<number, string>) {
  const events: string[] = [];
  const type = searchBox(
    async (text) => {
      events.push(`${Date.now()} search ${text}`);
      await sleep(text.includes('slow') ? 500 : 10);
      if (text.includes('bad')) throw new Error('Offline');
      return text.toUpperCase();
    },
    (result) => events.push(`${Date.now()} show ${result}`),
    quietMs,
  );
  for (const [at, text] of Object.entries(presses)) {
    setTimeout(() => type(text), Number(at));
  }
  await vi.runAllTimersAsync();
  return events;
}

test('starts the wait again at each key press', async () => {
  expect(await typing(70, { 0: 'o', 60: 'ow', 120: 'owl', 300: '' })).toEqual([
    '190 search owl',
    '200 show OWL',
    '370 search ',
    '380 show ',
  ]);
});

test('shows a failure, and goes on working', async () => {
  expect(await typing(50, { 0: 'bad', 100: 'ok' })).toEqual([
    '50 search bad',
    '60 show Search failed',
    '150 search ok',
    '160 show OK',
  ]);
});

test.each(['slow', 'slow bad'])('drops the late answer to %s', async (text) => {
  expect(await typing(50, { 0: text, 100: 'ok' })).toEqual([
    `50 search ${text}`,
    '150 search ok',
    '160 show OK',
  ]);
});

test('drops an answer that comes before the next search starts', async () => {
  expect(await typing(50, { 0: 'a', 55: 'ab' })).toEqual([
    '50 search a',
    '105 search ab',
    '115 show AB',
  ]);
});

test('drops an old answer for the same text', async () => {
  expect(await typing(50, { 0: 'slow', 100: 'slow' })).toEqual([
    '50 search slow',
    '150 search slow',
    '650 show SLOW',
  ]);
});

test('keeps two boxes apart', async () => {
  const shown: string[] = [];
  for (const text of ['left', 'right']) {
    const type = searchBox(
      async (text) => text,
      (result) => shown.push(result),
      50,
    );
    expectTypeOf(type).parameters.toEqualTypeOf<[string]>();
    type(text);
  }
  await vi.runAllTimersAsync();
  expect(shown).toEqual(['left', 'right']);
});
