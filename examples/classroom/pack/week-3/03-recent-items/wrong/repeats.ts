// Putting an item in front does not remove it from where it was.
export class Recent<T> {
  #items: T[] = [];

  constructor(private readonly capacity: number) {}

  touch(item: T): void {
    this.#items = [item, ...this.#items].slice(0, this.capacity);
  }

  list(): T[] {
    return [...this.#items];
  }
}
