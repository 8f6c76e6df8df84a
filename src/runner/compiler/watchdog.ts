import type { Limits } from '../../kata/kata.js';
import { KataError } from '../../support/errors.js';
import type { CompilerProcess } from './process.js';
import { type Usage, usageOf } from './usage.js';

export interface Watchdog {
  /** The code took more than the kata allows. */
  isOverLimit: boolean;
  /** The compiler's memory when last seen. */
  megabytes: number;
  stop(): void;
}

// Elsewhere each look starts a program.
const INTERVAL_MS = process.platform === 'linux' ? 100 : 400;
// Where the system does not tell the compiler's own time, it is taken to get this share of the clock's.
const ASSUMED_SHARE = 1 / 4;
const STALLED_MS = 120_000;

/** Kills the compiler at a limit. Time that it spends waiting for a disk or a processor does not count. */
export function watchCompiler(child: CompilerProcess, limits: Limits): Watchdog {
  const started = performance.now();
  let looking: AbortController | undefined;
  let first: Usage | undefined;
  let spent = 0;
  let idleLooks = 0;

  async function look(): Promise<void> {
    looking = new AbortController();
    const usage = await usageOf(child.pid, looking.signal);
    if (looking.signal.aborted) return;
    const elapsed = performance.now() - started;
    first ??= usage;
    // Several processors together may use more than the clock shows.
    const measured = usage && first && Math.min(elapsed, usage.cpuTime - first.cpuTime);
    const now = measured ?? (first ? spent : elapsed * ASSUMED_SHARE);
    // Counted in looks, which do not pass while a laptop sleeps.
    idleLooks = now > spent ? 0 : idleLooks + 1;
    spent = now;
    watchdog.megabytes = usage?.megabytes ?? watchdog.megabytes;
    watchdog.isOverLimit = spent >= limits.compileTime || watchdog.megabytes >= limits.compileMemory;
    if (watchdog.isOverLimit) child.kill();
    else if (idleLooks * INTERVAL_MS < STALLED_MS) timer = setTimeout(look, INTERVAL_MS);
    else
      child.kill(
        new KataError(`The compiler did nothing for ${STALLED_MS / 1000} s. This is not about your code. Try again.`),
      );
  }

  let timer = setTimeout(look, INTERVAL_MS);
  const watchdog: Watchdog = {
    isOverLimit: false,
    megabytes: 0,
    stop() {
      clearTimeout(timer);
      looking?.abort();
    },
  };
  return watchdog;
}
