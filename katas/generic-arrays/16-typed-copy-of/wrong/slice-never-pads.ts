// `slice` keeps the kind and copies, but it stops at the end of the
// source, so it cannot make a longer array.
import type { NumberArray } from './number-array.js';

export function copyOf<A extends NumberArray>(
  source: A,
  length: number,
): A {
  return source.slice(0, length) as A;
}
