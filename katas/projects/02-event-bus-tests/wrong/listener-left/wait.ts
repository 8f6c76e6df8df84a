// `waitFor` leaves something behind when the time is up.
import type { EventBus } from './bus.js';

export class TimeoutError extends Error {}

export function waitFor<Events, K extends keyof Events>(
  bus: EventBus<Events>,
  name: K,
  timeout: number,
): Promise<Events[K]> {
  return new Promise((resolve, reject) => {
    const stop = bus.once(name, (data) => {
      clearTimeout(timer);
      resolve(data);
    });
    const timer = setTimeout(() => {
      reject(new TimeoutError(`No ${String(name)} in ${timeout} ms`));
    }, timeout);
  });
}
