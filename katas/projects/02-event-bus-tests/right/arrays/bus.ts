// It keeps subscriptions in arrays, and its errors have a message.
interface Entry<Data> {
  listener: (data: Data) => void;
  isOnce: boolean;
  stop: () => void;
}

export class EventBus<Events> {
  #lists: { [K in keyof Events]?: Entry<Events[K]>[] } = Object.create(null);

  on<K extends keyof Events>(name: K, listener: (data: Events[K]) => void) {
    return this.#add(name, listener, false);
  }

  once<K extends keyof Events>(name: K, listener: (data: Events[K]) => void) {
    return this.#add(name, listener, true);
  }

  count(name: keyof Events): number {
    return this.#list(name).length;
  }

  emit<K extends keyof Events>(name: K, data: Events[K]): void {
    const errors: unknown[] = [];
    for (const entry of this.#list(name)) {
      if (!this.#list(name).includes(entry)) continue;
      if (entry.isOnce) entry.stop();
      try {
        entry.listener(data);
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw new AggregateError(errors, 'Listeners failed');
  }

  #list<K extends keyof Events>(name: K): Entry<Events[K]>[] {
    return this.#lists[name] ?? [];
  }

  #add<K extends keyof Events>(
    name: K,
    listener: (data: Events[K]) => void,
    isOnce: boolean,
  ): () => void {
    const stop = () => {
      this.#lists[name] = this.#list(name).filter((other) => other !== entry);
    };
    const entry: Entry<Events[K]> = { listener, isOnce, stop };
    this.#lists[name] = [...this.#list(name), entry];
    return stop;
  }
}
