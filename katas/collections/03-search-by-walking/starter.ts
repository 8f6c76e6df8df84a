export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  isEmpty(): boolean {
    return [...this].length === 0;
  }

  contains(item: T): boolean {
    return [...this].find((own) => own === item) !== undefined;
  }

  containsAll(items: Iterable<T>): boolean {
    throw new Error('Not written yet');
  }
}
