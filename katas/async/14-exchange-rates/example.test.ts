import { expect, test, vi } from 'vitest';
import { cached } from './solution.js';

test('two callers at once share one request', async () => {
  const load = vi.fn(async () => 1.25);
  const rate = cached(load);
  expect(await Promise.all([rate('USD'), rate('USD')])).toEqual([1.25, 1.25]);
  expect(load).toHaveBeenCalledTimes(1);
});
