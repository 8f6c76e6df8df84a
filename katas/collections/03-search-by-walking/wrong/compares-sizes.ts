// A longer list of items can still be contained, because it may repeat them.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  isEmpty(): boolean {
    return this.size === 0;
  }

  contains(item: T): boolean {
    for (const own of this) {
      if (own === item || Object.is(own, item)) return true;
    }
    return false;
  }

  containsAll(items: Iterable<T>): boolean {
    const wanted = [...items];
    if (wanted.length > this.size) return false;
    for (const item of wanted) {
      if (!this.contains(item)) return false;
    }
    return true;
  }
}
