export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  toString(): string {
    return `[${[...this].join(', ')}]`;
  }
}
