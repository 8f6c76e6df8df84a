// `set` does not cut what it is given to fit. It throws a RangeError
// when the source is longer than the copy.
import type { NumberArray } from './number-array.js';

export function copyOf<A extends NumberArray>(
  source: A,
  length: number,
): A {
  // Every kind of typed array can be constructed from a length.
  const Kind = source.constructor as new (length: number) => A;
  const copy = new Kind(length);
  copy.set(source);
  return copy;
}
