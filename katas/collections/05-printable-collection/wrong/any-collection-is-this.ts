// Only the collection itself is a danger. Another collection inside it should
// print its own items.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  toString(): string {
    const parts = Array.from(this, (item) =>
      item instanceof Collection ? '(this Collection)' : String(item),
    );
    return `[${parts.join(', ')}]`;
  }
}
