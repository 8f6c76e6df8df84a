import type { NumberArray } from './number-array.js';

export function copyOf(
  source: NumberArray,
  length: number,
): NumberArray {
  const copy = new Float64Array(length);
  copy.set(source);
  return copy;
}
