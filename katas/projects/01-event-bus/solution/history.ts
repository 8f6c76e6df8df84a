import type { EventBus } from './bus.js';

export class History<Events, K extends keyof Events> implements Disposable {
  #values: Events[K][] = [];
  #stop: () => void;

  constructor(bus: EventBus<Events>, name: K, limit: number) {
    this.#stop = bus.on(name, (data) => {
      this.#values.push(data);
      if (this.#values.length > limit) this.#values.shift();
    });
  }

  toArray(): Events[K][] {
    return [...this.#values];
  }

  [Symbol.dispose](): void {
    this.#stop();
  }
}
