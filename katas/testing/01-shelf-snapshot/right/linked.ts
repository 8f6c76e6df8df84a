// It keeps the items in a linked list.
interface Link<T> {
  item: T;
  before: Link<T> | undefined;
}

export class Shelf<T> {
  #last: Link<T> | undefined;

  add(item: T): void {
    this.#last = { item, before: this.#last };
  }

  toArray(): T[] {
    const items: T[] = [];
    for (let link = this.#last; link; link = link.before) items.push(link.item);
    return items.reverse();
  }
}
