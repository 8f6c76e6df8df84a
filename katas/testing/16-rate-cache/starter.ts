import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cached } from './subject.js';

beforeEach(() => { vi.useFakeTimers(); });
afterEach(() => { vi.useRealTimers(); });

test('passes on the rate', async () => {
  const get = cached(async () => 1.5, 1000);
  expect(await get('EUR')).toBe(1.5);
});
