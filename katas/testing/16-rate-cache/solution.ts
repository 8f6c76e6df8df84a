import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { cached } from './subject.js';

beforeEach(() => { vi.useFakeTimers(); });
afterEach(() => { vi.useRealTimers(); });

test('keeps a rate for each currency, even a rate of 0', async () => {
  const load = vi.fn(async (currency: string) => (currency === 'EUR' ? 2 : 0));
  const get = cached(load, 1000);
  expect(await Promise.all([get('EUR'), get('JPY')])).toEqual([2, 0]);
  expect([await get('EUR'), await get('JPY')]).toEqual([2, 0]);
  expect(load).toHaveBeenCalledTimes(2);
});

test('shares a load that is under way', async () => {
  const load = vi.fn(async () => 2);
  const get = cached(load, 1000);
  expect(await Promise.all([get('EUR'), get('EUR')])).toEqual([2, 2]);
  expect(load).toHaveBeenCalledTimes(1);
});

test('keeps a rate for exactly maxAge after it arrives', async () => {
  const first = Promise.withResolvers<number>();
  const load = vi.fn(async () => 2).mockReturnValueOnce(first.promise);
  const get = cached(load, 1000);
  const rate = get('EUR');
  await vi.advanceTimersByTimeAsync(400);
  first.resolve(1);
  expect(await rate).toBe(1);
  await vi.advanceTimersByTimeAsync(999);
  expect(await get('EUR')).toBe(1);
  await vi.advanceTimersByTimeAsync(1);
  expect(await get('EUR')).toBe(2);
});

test('passes on an error, and does not keep it', async () => {
  const error = new Error('Busy');
  const get = cached(vi.fn(async () => 2).mockRejectedValueOnce(error), 1000);
  await expect(get('EUR')).rejects.toBe(error);
  expect(await get('EUR')).toBe(2);
});
