// The constructor only loops over its items, so it should not demand an array.
import { type Comparable, List } from './list.js';

export class SortableList<T> extends List<T> {
  constructor(items: readonly T[] = []) {
    super();
    for (const item of items) this.add(item);
  }

  sortBy(compare: (a: T, b: T) => number): void {
    this.items.sort(compare);
  }

  sort<U extends Comparable<U>>(this: SortableList<U>): void {
    this.sortBy((a, b) => a.compareTo(b));
  }
}
