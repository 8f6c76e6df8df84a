import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { autoLock } from './subject.js';

beforeEach(() => { vi.useFakeTimers(); });
afterEach(() => { vi.useRealTimers(); });

test('locks in the end', () => {
  const lock = vi.fn();
  autoLock(1000, lock);
  vi.advanceTimersByTime(5000);
  expect(lock).toHaveBeenCalled();
});
