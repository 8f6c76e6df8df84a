// Something goes wrong when one listener has two subscriptions, and one ends.
type Listener<Data> = (data: Data) => void;
type Table<Events> = {
  [K in keyof Events]?: Set<{ listener: Listener<Events[K]> }>;
};

export class EventBus<Events> {
  #table: Table<Events> = Object.create(null);

  on<K extends keyof Events>(
    name: K,
    listener: Listener<Events[K]>,
  ): () => void {
    const subscriptions = (this.#table[name] ??= new Set());
    const subscription = { listener };
    subscriptions.add(subscription);
    return () => {
      for (const other of subscriptions) {
        if (other.listener === listener) subscriptions.delete(other);
      }
    };
  }

  once<K extends keyof Events>(
    name: K,
    listener: Listener<Events[K]>,
  ): () => void {
    const stop = this.on(name, (data) => {
      stop();
      listener(data);
    });
    return stop;
  }

  count(name: keyof Events): number {
    return this.#table[name]?.size ?? 0;
  }

  emit<K extends keyof Events>(name: K, data: Events[K]): void {
    const subscriptions = this.#table[name];
    if (!subscriptions) return;
    const errors: unknown[] = [];
    for (const subscription of [...subscriptions]) {
      if (!subscriptions.has(subscription)) continue;
      try {
        subscription.listener(data);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw new AggregateError(errors);
  }
}
