// `Comparable<unknown>` accepts any `compareTo` method, even one that takes
// an unrelated type. The constraint has to name `T` itself.
import type { Comparable } from './comparable.js';

export function clamp<T extends Comparable<unknown>>(
  value: T,
  low: T,
  high: T,
): T {
  if (low.compareTo(high) > 0) {
    throw new RangeError('The low limit is above the high one');
  }
  if (value.compareTo(low) < 0) return low;
  return value.compareTo(high) > 0 ? high : value;
}
