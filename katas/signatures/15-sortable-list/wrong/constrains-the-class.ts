// A constraint on the class excludes every item type without `compareTo`,
// although only `sort` needs it. Put it on that method's `this`.
import { type Comparable, List } from './list.js';

export class SortableList<T extends Comparable<T>> extends List<T> {
  constructor(items: Iterable<T> = []) {
    super();
    for (const item of items) this.add(item);
  }

  sortBy(compare: (a: T, b: T) => number): void {
    this.items.sort(compare);
  }

  sort(): void {
    this.sortBy((a, b) => a.compareTo(b));
  }
}
