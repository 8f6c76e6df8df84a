export type Feed<T> = Topic<T>;
export type Outlet<T> = Topic<T>;

export class Topic<T> {
  readonly #items: T[] = [];

  publish(item: T): void {
    this.#items.push(item);
  }

  subscribe(listener: (item: T) => void): () => void {
    throw new Error('Not written yet');
  }

  history(): T[] {
    return this.#items;
  }
}

export function relay<T>(
  feeds: Topic<T>[],
  outlet: Topic<T>,
): () => void {
  throw new Error('Not written yet');
}
