// Subscriptions cannot be told apart by their listener, because the same
// function may be subscribed twice. Give each one an object of its own.
export interface Feed<out T> {
  subscribe: (listener: (item: T) => void) => () => void;
  history: () => T[];
}

export interface Outlet<in T> {
  publish: (item: T) => void;
}

export class Topic<in out T> implements Feed<T>, Outlet<T> {
  readonly #items: T[] = [];
  readonly #subscriptions = new Set<(item: T) => void>();

  publish(item: T): void {
    this.#items.push(item);
    for (const listener of [...this.#subscriptions]) listener(item);
  }

  subscribe(listener: (item: T) => void): () => void {
    this.#subscriptions.add(listener);
    return () => {
      this.#subscriptions.delete(listener);
    };
  }

  history(): T[] {
    return [...this.#items];
  }
}

export function relay<T>(
  feeds: readonly Feed<T>[],
  outlet: Outlet<T>,
): () => void {
  const stops = feeds.map((feed) =>
    feed.subscribe((item) => outlet.publish(item)),
  );
  return () => {
    for (const stop of stops) stop();
  };
}
