// A key of type `string | number` may be a string for one item and a number
// for the next. Ask for a function of one kind or a function of the other.
export type Comparator<T> = (a: T, b: T) => number;

export function by<T>(
  key: (item: T) => number | string,
): Comparator<T> {
  return (a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b));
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
