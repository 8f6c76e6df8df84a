// Its `waitFor` cleans up just before it settles, and has another message.
import type { EventBus } from './bus.js';

export class TimeoutError extends Error {}

export async function waitFor<Events, K extends keyof Events>(
  bus: EventBus<Events>,
  name: K,
  timeout: number,
): Promise<Events[K]> {
  const { promise, resolve, reject } = Promise.withResolvers<Events[K]>();
  const stop = bus.on(name, resolve);
  const timer = setTimeout(() => reject(new TimeoutError('Too late')), timeout);
  try {
    return await promise;
  } finally {
    stop();
    clearTimeout(timer);
  }
}
