import type { EventBus } from './bus.js';

export class TimeoutError extends Error {}

export function waitFor<Events>(
  bus: EventBus<Events>,
  name: string,
  timeout: number,
): Promise<unknown> {
  throw new Error('Not written yet');
}
