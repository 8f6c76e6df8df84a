import type { Comparable } from './comparable.js';

export function clamp(value: number, low: number, high: number) {
  if (value < low) return low;
  return value > high ? high : value;
}
