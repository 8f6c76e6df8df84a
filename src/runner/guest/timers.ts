import { defineBuiltIns, host } from './host.js';
import { realGlobal } from './stand-ins.js';

interface Timer {
  due: number;
  run(): void;
  interval: number | undefined;
}

const timers = new Map<number, Timer>();
let lastId = 0;
let now = 0;

// An immediate runs after the timers of this millisecond and before those of the next.
const IMMEDIATE_DELAY = 0.5;

function schedule(callback: unknown, args: unknown[], delay: number, repeats = false, id = ++lastId): number {
  if (typeof callback !== 'function') throw new TypeError('The "callback" argument must be of type function');
  timers.set(id, { due: now + delay, run: () => callback(...args), interval: repeats ? delay : undefined });
  return id;
}

function wholeDelay(delay: unknown): number {
  const milliseconds = Math.trunc(Number(delay));
  return milliseconds >= 1 && milliseconds < 2 ** 31 ? milliseconds : 1;
}

export function installTimers(): void {
  // Ids are easy to guess, so those of the test runner's timers are negative, and only it can clear them.
  defineBuiltIns(globalThis, {
    setTimeout: (callback: unknown, delay: unknown) => schedule(callback, [], wholeDelay(delay), false, -++lastId),
    clearTimeout: (id: number) => void timers.delete(id),
  });
  const clear = (id: unknown): void => void timers.delete(Math.abs(Number(id)));
  defineBuiltIns(realGlobal, {
    setTimeout: (callback: unknown, delay: unknown, ...args: unknown[]) => schedule(callback, args, wholeDelay(delay)),
    setInterval: (callback: unknown, delay: unknown, ...args: unknown[]) =>
      schedule(callback, args, wholeDelay(delay), true),
    setImmediate: (callback: unknown, ...args: unknown[]) => schedule(callback, args, IMMEDIATE_DELAY),
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  });
}

/** Makes a timer that has not run due after `delay` instead. */
export function postpone(id: number, delay: number): void {
  const timer = timers.get(id);
  if (timer && delay > 0) timer.due = now + delay;
  else timers.delete(id);
}

/** Moves the virtual clock to the next timer and runs it. */
export function runNextTimer(): boolean {
  let next: [number, Timer] | undefined;
  timers.forEach((timer, id) => {
    if (!next || timer.due < next[1].due) next = [id, timer];
  });
  if (!next) return false;
  const [id, timer] = next;
  now = Math.floor(timer.due);
  host.setClock(now);
  if (timer.interval === undefined) timers.delete(id);
  try {
    timer.run();
  } finally {
    // Set again after it ran, an interval queues behind the timers that it started.
    if (timer.interval !== undefined && timers.delete(id)) timers.set(id, { ...timer, due: now + timer.interval });
  }
  return true;
}
