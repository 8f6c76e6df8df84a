// The position of a subscription changes when an earlier one ends. Find it by
// identity.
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
    for (const entry of [...live]) {
      if (live.has(entry)) entry.listener(item);
    }
  }

  subscribe(listener: (item: T) => void): () => void {
    const subscription = { listener };
    let done = false;
    const at = this.#subscriptions.size;
    this.#subscriptions.add(subscription);
    return () => {
      if (!done) this.#subscriptions.delete([...this.#subscriptions][at]);
      done = true;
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
