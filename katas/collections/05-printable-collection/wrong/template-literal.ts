// A template literal prints `null`, but it throws for a symbol.
// `String(item)` does not.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  toString(): string {
    const parts = Array.from(this, (item) =>
      Object.is(item, this) ? '(this Collection)' : `${item}`,
    );
    return `[${parts.join(', ')}]`;
  }
}
