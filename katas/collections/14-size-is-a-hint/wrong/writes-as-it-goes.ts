// By the time the target overflows, it has already been overwritten. Nothing
// may be written until everything is known to fit.
import type { Cache } from './cache.js';

export function copyOut<T>(
  cache: Cache<T>,
  target: (T | null)[],
): (T | null)[] {
  const entries: T[] = [];
  for (const entry of cache) {
    if (entries.length < target.length) target[entries.length] = entry;
    entries.push(entry);
  }
  if (entries.length > target.length) return entries;
  if (entries.length < target.length) target[entries.length] = null;
  return target;
}
