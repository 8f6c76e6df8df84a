import { isOverridable, writableView } from '../descriptors.js';
import { fakeTimers } from './fake-timers.js';

type Action = (...args: unknown[]) => unknown;

/** The `mock` of node:test, whose records have another shape than Vitest's. */
export function createMockTracker(): { reset(): void } {
  const restorers: (() => void)[] = [];
  let fakesTimers = false;

  function fn(original: Action = () => {}, replacement: Action = original, onRestore?: () => void): Action {
    let calls: object[] = [];
    let implementation = replacement;
    const once = new Map<number, Action>();
    const mock = {
      get calls() {
        return [...calls];
      },
      callCount: () => calls.length,
      resetCalls() {
        calls = [];
      },
      mockImplementation(next: Action) {
        implementation = next;
      },
      mockImplementationOnce: (next: Action, onCall = calls.length) => void once.set(onCall, next),
      restore() {
        implementation = original;
        onRestore?.();
      },
    };
    function mocked(this: unknown, ...args: unknown[]): unknown {
      const call = { arguments: args, error: undefined as unknown, result: undefined as unknown, this: this };
      const action = once.get(calls.length) ?? implementation;
      try {
        call.result = new.target ? Reflect.construct(action, args) : action.apply(this, args);
        return call.result;
      } catch (error) {
        call.error = error;
        throw error;
      } finally {
        calls.push(call);
      }
    }
    restorers.push(mock.restore);
    return Object.assign(mocked, { mock });
  }

  function restoreAll(): void {
    for (const restore of restorers.toReversed()) restore();
  }

  const timers = {
    enable({ apis, now = 0 }: { apis?: string[]; now?: number | Date } = {}) {
      const toFake = apis?.flatMap((name) => [name, name.replace('set', 'clear')]);
      fakeTimers.useFakeTimers({ now, ...(toFake && { toFake: [...new Set(toFake)] }) });
      fakesTimers = true;
    },
    tick: (milliseconds = 1) => fakeTimers.advanceTimersByTime(milliseconds),
    runAll: fakeTimers.runOnlyPendingTimers,
    setTime: fakeTimers.setSystemTime,
    reset() {
      if (fakesTimers) fakeTimers.useRealTimers();
      fakesTimers = false;
    },
  };

  const tracker = {
    fn: (original?: Action, replacement?: Action) =>
      fn(original, typeof replacement === 'function' ? replacement : original),
    method(owner: object, key: string, replacement?: Action) {
      const target = isOverridable(owner, key) ? writableView(owner) : owner;
      const original: Action = Reflect.get(owner, key);
      const put = (value: Action): void =>
        void Object.defineProperty(target, key, { value, writable: true, configurable: true });
      const mocked = fn(original, replacement, () => put(original));
      put(mocked);
      return mocked;
    },
    timers,
    restoreAll,
    reset() {
      restoreAll();
      restorers.length = 0;
      timers.reset();
    },
  };
  return tracker;
}
