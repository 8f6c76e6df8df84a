// `NaN === NaN` is false, so `===` alone never finds it.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  isEmpty(): boolean {
    return this.size === 0;
  }

  contains(item: T): boolean {
    for (const own of this) {
      if (own === item) return true;
    }
    return false;
  }

  containsAll(items: Iterable<T>): boolean {
    for (const item of items) {
      if (!this.contains(item)) return false;
    }
    return true;
  }
}
