import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { EventBus } from './bus.js';
import { History } from './history.js';
import { TimeoutError, waitFor } from './wait.js';

interface Home {
  door: string;
  heat: number;
}

test('calls a listener with the data', () => {
  const bus = new EventBus<Home>();
  const listener = vi.fn();
  bus.on('door', listener);
  bus.emit('door', 'front');
  expect(listener).toHaveBeenCalledWith('front');
});
