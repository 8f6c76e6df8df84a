export type Compare<T> = (a: T, b: T) => number;

export function lowerBound<T>(
  items: readonly T[],
  wanted: T,
  compare: Compare<T>,
): number {
  throw new Error('Not written yet');
}
