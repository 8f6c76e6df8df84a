// An array's `sort()` knows nothing about `compareTo`. With no comparator it
// compares strings, and plain objects all give the same one.
import { type Comparable, List } from './list.js';

export class SortableList<T> extends List<T> {
  constructor(items: Iterable<T> = []) {
    super();
    for (const item of items) this.add(item);
  }

  sortBy(compare: (a: T, b: T) => number): void {
    this.items.sort(compare);
  }

  sort<U extends Comparable<U>>(this: SortableList<U>): void {
    this.items.sort();
  }
}
