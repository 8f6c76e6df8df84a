import { expect, expectTypeOf, test } from 'vitest';
import { type Entry, merge } from './solution.js';

const entries = (text: string, ...times: number[]) =>
  times.map((time) => ({ time, text }));
const shown = (log: Iterable<Entry>) =>
  [...log].map(({ text, time }) => text + time).join(' ');

function server(start: number, failAfter = 1000) {
  const state = { read: 0, open: false };
  function* log(): Generator<Entry> {
    state.open = true;
    try {
      while (state.read < failAfter) {
        yield { time: start + 2 * state.read++, text: '' };
      }
      throw new Error('Connection lost');
    } finally {
      state.open = false;
    }
  }
  return { state, log: log() };
}

test('puts the first log first for equal times', () => {
  const merged = merge(entries('a', -5, 0, 0), entries('b', -7, 0, 1));
  expect(shown(merged)).toBe('b-7 a-5 a0 a0 b0 b1');
});

test('goes on when either log has ended', () => {
  expect(shown(merge(entries('a', 1, Infinity), []))).toBe('a1 aInfinity');
  expect(shown(merge([], entries('b', 1, Infinity)))).toBe('b1 bInfinity');
  expect(shown(merge([], []))).toBe('');
});

test('reads at most one entry ahead in each log', () => {
  const [a, b] = [server(0), server(1)];
  const [x, y, z] = merge(a.log, b.log);
  expect([x.time, y.time, z.time]).toEqual([0, 1, 2]);
  expect(a.state.read).toBeLessThanOrEqual(3);
  expect(b.state.read).toBeLessThanOrEqual(2);
});

test('closes both logs when the reader stops', () => {
  const [a, b] = [server(0), server(1)];
  for (const entry of merge(a.log, b.log)) break;
  expect([a.state.open, b.state.open]).toEqual([false, false]);
});

test('closes the first log when the second throws', () => {
  for (const failAfter of [0, 2]) {
    const [a, b] = [server(0), server(1, failAfter)];
    expect(() => [...merge(a.log, b.log)]).toThrow('Connection lost');
    expect(a.state.open).toBe(false);
  }
});

test('closes the second log when the first throws', () => {
  const [a, b] = [server(0, 2), server(1)];
  expect(() => [...merge(a.log, b.log)]).toThrow('Connection lost');
  expect(b.state.open).toBe(false);
});

test('still yields entries', () => {
  expectTypeOf([...merge([], [])]).toExtend<{ time: number; text: string }[]>();
});
