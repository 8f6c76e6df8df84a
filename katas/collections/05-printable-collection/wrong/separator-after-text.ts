// Text that is still empty does not mean that no item has been written: the
// first item may be an empty string.
export abstract class Collection<T> implements Iterable<T> {
  abstract readonly size: number;
  abstract [Symbol.iterator](): Iterator<T>;

  toString(): string {
    const parts = Array.from(this, (item) =>
      Object.is(item, this) ? '(this Collection)' : String(item),
    );
    let text = '';
    for (const part of parts) text += text ? `, ${part}` : part;
    return `[${text}]`;
  }
}
