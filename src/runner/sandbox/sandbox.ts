import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { KataError } from '../../support/errors.js';
import { installRoot } from '../../support/install.js';
import { createMeter } from './meter.js';
import { holdOptimiser } from './optimiser.js';
import {
  BEAT,
  CURRENT_TEST,
  type Job,
  type JobMessage,
  type Supplies,
  type WorkerData,
  type WorkerEvent,
} from './protocol.js';

/** Counts only the time that steps do not account for, which is spent in slow built-ins. */
export interface Clock {
  /** Milliseconds that loading, or any one test, may take. */
  each: number;
  /** Milliseconds that the attempt has left. The sandbox counts them down. */
  left: number;
}

/** A limit that cost the worker its life. */
export interface Termination {
  limit: 'time' | 'memory';
  /** The test that was running, or -1 for the loading. */
  index: number;
}

export interface Sandbox {
  /** Runs a job, passing on its events. Those of a worker's last moments are lost if it is terminated. */
  run(
    job: Job,
    supplies: Supplies,
    clock: Clock,
    onEvent: (event: WorkerEvent) => void,
  ): Promise<Termination | undefined>;
  showsCalls: boolean;
  close(): void;
}

export interface SandboxOptions {
  /** The process will end after a verdict or two. */
  isBrief?: boolean;
  /** Called when the worker has a job, and this thread has time to spare. */
  whileBusy?: () => unknown;
  /** False leaves out a failed test's `call`, which takes a second run of its file to find. */
  showsCalls?: boolean;
}

interface Thread {
  worker: Worker;
  progress: Int32Array;
  /** What the worker has in each slot. */
  slots: Supplies[];
  filled: number;
}

const WATCH_INTERVAL_MS = 50;
const BRIEF_JOB_MS = 150;
const SLOTS = 8;

export function createSandbox({ isBrief = false, showsCalls = true, whileBusy }: SandboxOptions): Sandbox {
  let thread: Thread | undefined;
  let startFailure: Error | undefined;

  function start(): Thread {
    const progress = new Int32Array(new SharedArrayBuffer(12));
    const worker = new Worker(join(installRoot, 'dist', 'lib', 'worker.cjs'), {
      // The engine's own stack check must trip before the thread's stack runs out.
      resourceLimits: { stackSizeMb: 32, maxOldGenerationSizeMb: 256, maxYoungGenerationSizeMb: 8 },
      workerData: { isBrief, progress } satisfies WorkerData,
      env: {},
      execArgv: [],
    });
    worker.on('error', (error) => {
      startFailure = error;
    });
    worker.on('exit', () => {
      if (thread?.worker === worker) thread = undefined;
    });
    worker.unref();
    return { worker, progress, slots: [], filled: 0 };
  }

  function close(): void {
    void thread?.worker.terminate();
    thread = undefined;
  }

  thread = start();
  return {
    close,
    showsCalls,
    run: (job, supplies, clock, onEvent) =>
      new Promise((resolve, reject) => {
        thread ??= start();
        const { worker, progress } = thread;
        const meter = createMeter(progress);
        const finish = (limit?: Termination['limit']): void => {
          clearInterval(watch);
          if (isBrief) holdOptimiser(false);
          worker.off('message', onMessage).off('exit', onExit).unref();
          if (limit) close();
          resolve(limit && { limit, index: Atomics.load(progress, CURRENT_TEST) });
        };
        const onMessage = (events: WorkerEvent[]): void => {
          for (const event of events) event.type === 'ended' ? finish() : onEvent(event);
        };
        const onExit = (): void => {
          if (Atomics.load(progress, BEAT) === 0)
            reject(new KataError(`The sandbox did not start: ${startFailure?.message}. Install kata again.`));
          finish('memory');
        };
        const watch = setInterval(() => {
          const { lap, inTest, inJob } = meter();
          clock.left -= lap;
          if (isBrief && inJob > BRIEF_JOB_MS) holdOptimiser(false);
          if (inTest > clock.each || clock.left <= 0) finish('time');
        }, WATCH_INTERVAL_MS);
        worker
          .on('message', onMessage)
          .on('exit', onExit)
          .postMessage(messageFor(thread, job, supplies));
        whileBusy?.();
      }),
  };
}

function messageFor(thread: Thread, job: Job, supplies: Supplies): JobMessage {
  const known = thread.slots.findIndex(
    ({ packages, data }) => packages === supplies.packages && data === supplies.data,
  );
  if (known >= 0) return { job, slot: known };
  const slot = thread.filled++ % SLOTS;
  thread.slots[slot] = supplies;
  const { packages, data } = supplies;
  // Not the packages' typings, which are larger still.
  return {
    job,
    slot,
    supplies: { data, packages: packages && { specifiers: packages.specifiers, script: packages.script } },
  };
}
