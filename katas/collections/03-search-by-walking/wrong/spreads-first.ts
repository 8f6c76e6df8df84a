// `includes` compares in the right way, but the spread fetches every item
// before the search begins.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  isEmpty(): boolean {
    return this.size === 0;
  }

  contains(item: T): boolean {
    return [...this].includes(item);
  }

  containsAll(items: Iterable<T>): boolean {
    for (const item of items) {
      if (!this.contains(item)) return false;
    }
    return true;
  }
}
