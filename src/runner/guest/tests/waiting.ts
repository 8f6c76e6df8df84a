import { getSafeTimers } from '@vitest/utils/timers';
import { fakeTimers } from './fake-timers.js';

type Patience = number | { timeout?: number; interval?: number } | undefined;

/** Tries until `attempt` gives a value. It gives an error for one that may yet go away, and throws any other. */
function retry<Value>(
  attempt: () => Promise<{ value: Value } | { error: unknown }>,
  patience: Patience,
): Promise<Value> {
  const { timeout = 1000, interval = 50 } = typeof patience === 'number' ? { timeout: patience } : (patience ?? {});
  const { setTimeout, clearTimeout } = getSafeTimers();
  return new Promise((resolve, reject) => {
    let lastError: unknown = new Error('Timed out while waiting.');
    let isOver = false;
    const deadline = setTimeout(() => {
      isOver = true;
      reject(lastError);
    }, timeout);
    const turn = (): void => {
      if (isOver) return;
      if (fakeTimers.isFakeTimers()) fakeTimers.advanceTimersByTime(interval);
      attempt().then((result) => {
        if ('value' in result) {
          clearTimeout(deadline);
          return resolve(result.value);
        }
        lastError = result.error ?? lastError;
        setTimeout(turn, interval);
      }, reject);
    };
    turn();
  });
}

export function waitFor(action: () => unknown, patience?: Patience): Promise<unknown> {
  return retry(async () => {
    try {
      return { value: await action() };
    } catch (error) {
      return { error };
    }
  }, patience);
}

export function waitUntil(condition: () => unknown, patience?: Patience): Promise<unknown> {
  return retry(async () => {
    const value = await condition();
    return value ? { value } : { error: undefined };
  }, patience);
}
