export type Comparator<T> = (a: T, b: T) => number;

export function by<T>(key: (item: T) => number): Comparator<T> {
  return (a, b) => key(a) - key(b);
}

export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  return compare;
}

export function inTurn<T>(first: Comparator<T>): Comparator<T> {
  return first;
}
