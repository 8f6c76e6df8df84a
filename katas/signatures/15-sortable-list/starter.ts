import { type Comparable, List } from './list.js';

export class SortableList<T extends Comparable<T>> extends List<T> {
  readonly #items: T[];

  constructor(type: new () => T, items: T[], count: number) {
    super();
    this.#items = items.slice(0, count);
  }

  sort(): void {
    this.#items.sort();
  }
}
