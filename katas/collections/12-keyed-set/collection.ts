export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;
  abstract add(item: T): boolean;

  contains(item: T): boolean {
    return [...this].includes(item);
  }

  containsAll(items: Iterable<T>): boolean {
    return [...items].every((item) => this.contains(item));
  }

  addAll(items: Iterable<T>): boolean {
    return [...items].map((item) => this.add(item)).includes(true);
  }
}
