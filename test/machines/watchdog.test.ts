import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { usageOf } from '../../src/runner/compiler/usage.js';
import { watchCompiler } from '../../src/runner/compiler/watchdog.js';

vi.mock('../../src/runner/compiler/usage.js');
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function watching(usage) {
  vi.mocked(usageOf).mockReset().mockImplementation(usage);
  const child = { pid: 1, kill: vi.fn() };
  return { child, watchdog: watchCompiler(child, { compileTime: 5000, compileMemory: 500 }) };
}

test('tasklist or ps is not started while the last one runs, and is ended with the work', async () => {
  const { watchdog } = watching(() => new Promise((answer) => setTimeout(answer, 3000)));
  await vi.advanceTimersByTimeAsync(2900);
  expect(usageOf).toHaveBeenCalledTimes(1);
  await vi.advanceTimersByTimeAsync(1500);
  expect(usageOf).toHaveBeenCalledTimes(2);
  watchdog.stop();
  expect(usageOf.mock.lastCall[1].aborted).toBe(true);
  await vi.advanceTimersByTimeAsync(10_000);
  expect(usageOf).toHaveBeenCalledTimes(2);
});

test('where the system tells nothing, a quarter of the clock counts against the limit', async () => {
  const { child, watchdog } = watching(async () => undefined);
  await vi.advanceTimersByTimeAsync(19_000);
  expect(child.kill).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(2000);
  expect([watchdog.isOverLimit, child.kill.mock.calls]).toEqual([true, [[]]]);
});

test("a compiler that stands still is the machine's fault, and not over the limit", async () => {
  const { child, watchdog } = watching(async () => ({ megabytes: 40, cpuTime: 70 }));
  await vi.advanceTimersByTimeAsync(130_000);
  expect(watchdog.isOverLimit).toBe(false);
  expect(child.kill.mock.lastCall[0].message).toContain('not about your code');
});
