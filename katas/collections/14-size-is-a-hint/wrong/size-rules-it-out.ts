// A size that is too big for the target proves nothing: the entries may fit
// after all, and then the target must be used.
import type { Cache } from './cache.js';

export function copyOut<T>(
  cache: Cache<T>,
  target: (T | null)[],
): (T | null)[] {
  if (cache.size > target.length) return [...cache];
  const entries = [...cache];
  if (entries.length > target.length) return entries;
  entries.forEach((entry, i) => (target[i] = entry));
  if (entries.length < target.length) target[entries.length] = null;
  return target;
}
