// A count from one walk is no better than `size`: the next walk may give
// different entries.
import type { Cache } from './cache.js';

export function copyOut<T>(
  cache: Cache<T>,
  target: (T | null)[],
): (T | null)[] {
  if ([...cache].length > target.length) return [...cache];
  const entries = [...cache];
  entries.forEach((entry, i) => (target[i] = entry));
  if (entries.length < target.length) target[entries.length] = null;
  return target;
}
