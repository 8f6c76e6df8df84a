// `Object.is` finds `NaN`, but it treats 0 and -0 as different, which a `Set`
// does not.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  isEmpty(): boolean {
    return this.size === 0;
  }

  contains(item: T): boolean {
    for (const own of this) {
      if (Object.is(own, item)) return true;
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
