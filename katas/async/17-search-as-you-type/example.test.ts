import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { searchBox } from './solution.js';

beforeEach(() => void vi.useFakeTimers({ now: 0 }));
afterEach(() => void vi.useRealTimers());

test('searches once for a quick run of keys', async () => {
  const search = vi.fn(async (text: string) => `3 books about ${text}`);
  const show = vi.fn();
  const type = searchBox(search, show, 200);
  type('c');
  type('cat');
  await vi.advanceTimersByTimeAsync(200);
  expect(search.mock.calls).toEqual([['cat']]);
  expect(show.mock.calls).toEqual([['3 books about cat']]);
});
