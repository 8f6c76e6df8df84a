export class Recent {
  #items: string[] = [];

  constructor(private readonly capacity: number) {}

  touch(item: string): void {
    this.#items.unshift(item);
  }

  list(): string[] {
    return this.#items;
  }
}
