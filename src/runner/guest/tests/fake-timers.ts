import type { Clock, withGlobal } from '@sinonjs/fake-timers';
import { FAKE_CLOCK_SOURCE } from '../../sandbox/protocol.js';
import { allowOverriding, writableView } from '../descriptors.js';
import { loadSource } from '../libraries.js';
import { FAKEABLE_GLOBALS, freezeDeeply } from '../lockdown.js';
import { realGlobal } from '../stand-ins.js';

interface Options {
  now?: number | Date;
  toFake?: string[];
  toNotFake?: string[];
}

const realNow = Date.now;
let installed: { clock: Clock; fakesTimers: boolean; replaced: object } | undefined;

function uninstall(): void {
  installed?.clock.uninstall();
  Object.assign(writableView(realGlobal), installed?.replaced);
  installed = undefined;
}

/** The library fakes the properties of a copy of the global object, which are then put behind the frozen ones. */
function install({ toNotFake = [], ...options }: Options, fakesTimers: boolean): void {
  const now = Date.now();
  uninstall();
  const replaced = Object.fromEntries(FAKEABLE_GLOBALS.map((name) => [name, Reflect.get(realGlobal, name)]));
  const stage = { ...replaced, Promise };
  const toFake = FAKEABLE_GLOBALS.filter((name) => name !== 'queueMicrotask' && !toNotFake.includes(name));
  const library = loadSource<{ withGlobal: typeof withGlobal }>(FAKE_CLOCK_SOURCE).withGlobal(stage);
  const settings: object = { now, toFake, loopLimit: 10_000, shouldClearNativeTimers: true, ...options };
  installed = { clock: library.install({ ...settings, ignoreMissingTimers: true }), fakesTimers, replaced };
  const fakes: Record<string, object> = stage;
  for (const owner of [fakes.Date, fakes.performance]) if (owner) allowOverriding(owner, ['now']);
  freezeDeeply(Object.values(fakes).filter((fake) => !Object.isFrozen(fake)));
  for (const name of FAKEABLE_GLOBALS) Reflect.set(writableView(realGlobal), name, Reflect.get(stage, name));
}

function clock(): Clock {
  if (installed?.fakesTimers) return installed.clock;
  throw new Error('The timers are not mocked. Call useFakeTimers() first.');
}

export const fakeTimers = {
  useFakeTimers: (options?: Options) => install(typeof options === 'object' ? options : {}, true),
  useRealTimers: uninstall,
  isFakeTimers: () => installed?.fakesTimers ?? false,
  runAllTimers: () => void clock().runAll(),
  runAllTimersAsync: async () => void (await clock().runAllAsync()),
  runOnlyPendingTimers: () => void clock().runToLast(),
  runOnlyPendingTimersAsync: async () => void (await clock().runToLastAsync()),
  runAllTicks: () => void clock().runMicrotasks(),
  advanceTimersByTime: (milliseconds: number) => void clock().tick(milliseconds),
  advanceTimersByTimeAsync: async (milliseconds: number) => void (await clock().tickAsync(milliseconds)),
  advanceTimersToNextFrame: () => void clock().runToFrame(),
  advanceTimersToNextTimer(count = 1) {
    for (let step = 0; step < count; step++) {
      clock().next();
      clock().tick(0);
    }
  },
  async advanceTimersToNextTimerAsync(count = 1) {
    for (let step = 0; step < count; step++) {
      await clock().nextAsync();
      clock().tick(0);
    }
  },
  setTimerTickMode(mode: string, delta?: number) {
    clock().setTickMode({ mode: mode === 'nextTimerAsync' ? 'nextAsync' : mode, delta } as never);
  },
  getTimerCount: () => clock().countTimers(),
  clearAllTimers() {
    if (installed?.fakesTimers) installed.clock.reset();
  },
  setSystemTime(time: number | string | Date = realNow()) {
    const now = new Date(time).getTime();
    if (installed?.fakesTimers) installed.clock.setSystemTime(now);
    else install({ now, toFake: ['Date'] }, false);
  },
  getMockedSystemTime: () => (installed ? new Date(installed.clock.now) : null),
  getRealSystemTime: () => realNow(),
};
