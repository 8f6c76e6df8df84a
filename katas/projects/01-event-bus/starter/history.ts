import type { EventBus } from './bus.js';

export class History<Events, K extends keyof Events> implements Disposable {
  constructor(bus: EventBus<Events>, name: K, limit: number) {}

  toArray(): unknown[] {
    throw new Error('Not written yet');
  }

  [Symbol.dispose](): void {}
}
