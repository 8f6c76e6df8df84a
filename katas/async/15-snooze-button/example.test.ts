import { expect, test } from 'vitest';
import { snooze } from './solution.js';

test('rejects when the signal is aborted', async () => {
  const controller = new AbortController();
  const nap = snooze(100, controller.signal);
  controller.abort('awake');
  await expect(nap).rejects.toBe('awake');
});
