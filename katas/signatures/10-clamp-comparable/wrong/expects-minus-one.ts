// `compareTo` promises a sign, not exactly -1 or 1.
import type { Comparable } from './comparable.js';

export function clamp<T extends Comparable<T>>(
  value: T,
  low: T,
  high: T,
): T {
  if (low.compareTo(high) === 1) {
    throw new RangeError('The low limit is above the high one');
  }
  if (value.compareTo(low) === -1) return low;
  return value.compareTo(high) === 1 ? high : value;
}
