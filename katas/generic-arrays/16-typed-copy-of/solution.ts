import type { NumberArray } from './number-array.js';

export function copyOf<A extends NumberArray>(
  source: A,
  length: number,
): A {
  // Every kind of typed array can be constructed from a length.
  const Kind = source.constructor as new (length: number) => A;
  const copy = new Kind(length);
  copy.set(source.subarray(0, length));
  return copy;
}
