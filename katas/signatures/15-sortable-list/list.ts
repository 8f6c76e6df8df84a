export interface Comparable<T> {
  /** Negative if this comes first, positive if `other` does, else 0. */
  compareTo(other: T): number;
}

export class List<T> {
  protected readonly items: T[] = [];

  get size(): number {
    return this.items.length;
  }

  add(item: T): void {
    this.items.push(item);
  }

  *[Symbol.iterator](): IterableIterator<T> {
    yield* this.items;
  }
}
