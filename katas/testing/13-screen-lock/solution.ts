import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { autoLock } from './subject.js';

beforeEach(() => { vi.useFakeTimers(); });
afterEach(() => { vi.useRealTimers(); });

function start() {
  const lock = vi.fn();
  const callsAfter = (time: number) => {
    vi.advanceTimersByTime(time);
    return lock.mock.calls.length;
  };
  return { screen: autoLock(1000, lock), callsAfter };
}

test('locks once, after exactly the delay', () => {
  const { screen, callsAfter } = start();
  expect(callsAfter(999)).toBe(0);
  expect(callsAfter(1)).toBe(1);
  screen.touch();
  expect(callsAfter(5000)).toBe(1);
});

test('counts from the last touch', () => {
  const { screen, callsAfter } = start();
  for (const wait of [300, 600]) {
    expect(callsAfter(wait)).toBe(0);
    screen.touch();
  }
  expect(callsAfter(999)).toBe(0);
  expect(callsAfter(1)).toBe(1);
});

test('can be cancelled after a touch', () => {
  const { screen, callsAfter } = start();
  screen.touch();
  screen.cancel();
  expect(callsAfter(5000)).toBe(0);
});

test('stays cancelled after a touch', () => {
  const { screen, callsAfter } = start();
  screen.cancel();
  screen.touch();
  expect(callsAfter(5000)).toBe(0);
});
