import type { Cache } from './cache.js';

export function copyOut<T>(
  cache: Cache<T>,
  target: (T | null)[],
): (T | null)[] {
  const entries = [...cache];
  if (entries.length > target.length) return entries;
  entries.forEach((entry, i) => (target[i] = entry));
  if (entries.length < target.length) target[entries.length] = null;
  return target;
}
