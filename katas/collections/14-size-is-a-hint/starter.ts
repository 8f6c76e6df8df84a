import type { Cache } from './cache.js';

export function copyOut<T>(
  cache: Cache<T>,
  target: (T | null)[],
): (T | null)[] {
  const size = cache.size;
  const result =
    size <= target.length ? target : new Array<T | null>(size);
  let next = 0;
  for (const entry of cache) result[next++] = entry;
  if (size < result.length) result[size] = null;
  return result;
}
