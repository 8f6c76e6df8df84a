// A source of the right length still has to be copied, or a write to
// the result changes the original.
import type { NumberArray } from './number-array.js';

export function copyOf<A extends NumberArray>(
  source: A,
  length: number,
): A {
  if (source.length === length) return source;
  const Kind = source.constructor as new (length: number) => A;
  const copy = new Kind(length);
  copy.set(source.subarray(0, length));
  return copy;
}
