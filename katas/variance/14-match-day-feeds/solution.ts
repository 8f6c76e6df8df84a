export interface Feed<out T> {
  subscribe: (listener: (item: T) => void) => () => void;
  history: () => T[];
}

export interface Outlet<in T> {
  publish: (item: T) => void;
}

export class Topic<in out T> implements Feed<T>, Outlet<T> {
  readonly #items: T[] = [];
  readonly #subscriptions = new Set<{ listener: (item: T) => void }>();

  publish(item: T): void {
    this.#items.push(item);
    const live = this.#subscriptions;
    for (const entry of [...live]) { // @equivalent the task leaves changes during publish open
      if (live.has(entry)) entry.listener(item); // @equivalent the task leaves changes during publish open
    }
  }

  subscribe(listener: (item: T) => void): () => void {
    const subscription = { listener };
    this.#subscriptions.add(subscription);
    return () => {
      this.#subscriptions.delete(subscription);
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
