// `findIndex` reads the items one by one. Halve the range at each step.
export type Compare<T> = (a: T, b: T) => number;

export function lowerBound<T>(
  items: readonly T[],
  wanted: T,
  compare: Compare<T>,
): number {
  const index = items.findIndex((item) => compare(item, wanted) >= 0);
  return index < 0 ? items.length : index;
}
