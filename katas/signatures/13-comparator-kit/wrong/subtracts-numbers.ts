// Subtraction fails for infinite keys: `Infinity - Infinity` is `NaN`, not 0.
export type Comparator<T> = (a: T, b: T) => number;

export function by<T>(
  key: ((item: T) => number) | ((item: T) => string),
): Comparator<T> {
  return (a, b) => {
    const left = key(a);
    const right = key(b);
    if (typeof left === 'number' && typeof right === 'number') return left - right;
    return left < right ? -1 : left > right ? 1 : 0;
  };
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
