export type Compare<T> = (a: T, b: T) => number;

export function lowerBound<T>(
  items: readonly T[],
  wanted: T,
  compare: Compare<T>,
): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (compare(items[middle], wanted) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}
