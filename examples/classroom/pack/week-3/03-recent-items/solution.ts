export class Recent<T> {
  #items: T[] = [];

  constructor(private readonly capacity: number) {}

  touch(item: T): void {
    const others = this.#items.filter((each) => each !== item);
    this.#items = [item, ...others].slice(0, this.capacity);
  }

  list(): T[] {
    return [...this.#items];
  }
}
