// A comparator that never answers 0 means that the next comparator is never
// asked.
export type Comparator<T> = (a: T, b: T) => number;

export function by<T>(
  key: ((item: T) => number) | ((item: T) => string),
): Comparator<T> {
  return (a, b) => (key(a) < key(b) ? -1 : 1);
}

export function reversed<T>(compare: Comparator<T>): Comparator<T> {
  return (a, b) => compare(b, a);
}

export function inTurn<T>(
  ...comparators: Comparator<T>[]
): Comparator<T> {
  return (a, b) => {
    for (const compare of comparators) {
      const order = compare(a, b);
      if (order !== 0) return order;
    }
    return 0;
  };
}
