import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { KataError } from '../../support/errors.js';
import { installRoot } from '../../support/install.js';
import { holdOptimiser } from './optimiser.js';
import type { Job, WorkerEvent } from './protocol.js';

export interface Clock {
  /** Milliseconds that loading, or any one test, may take. */
  each: number;
  /** When all work must end, by `performance.now()`. */
  deadline: number;
}

export interface Sandbox {
  /** Runs a job, passing on its events. Says which limit cost the worker its life, if one did. */
  run(job: Job, clock: Clock, onEvent: (event: WorkerEvent) => void): Promise<'time' | 'memory' | undefined>;
  close(): void;
}

export interface SandboxOptions {
  /** The process will end after a verdict or two. */
  isBrief?: boolean;
}

const WATCH_INTERVAL_MS = 50;
const BRIEF_JOB_MS = 150;

export function createSandbox({ isBrief = false }: SandboxOptions): Sandbox {
  let worker: Worker | undefined;
  let startFailure: Error | undefined;

  function start(): Worker {
    const started = new Worker(join(installRoot, 'dist', 'lib', 'worker.cjs'), {
      // The engine's own stack check must trip before the thread's stack runs out.
      resourceLimits: { stackSizeMb: 32, maxOldGenerationSizeMb: 256, maxYoungGenerationSizeMb: 8 },
      workerData: isBrief,
      env: {},
      execArgv: [],
    });
    started.on('error', (error) => {
      startFailure = error;
    });
    started.on('exit', () => {
      if (worker === started) worker = undefined;
    });
    started.unref();
    return started;
  }

  function close(): void {
    void worker?.terminate();
    worker = undefined;
  }

  worker = start();
  return {
    close,
    run: (job, clock, onEvent) =>
      new Promise((resolve, reject) => {
        worker ??= start();
        const active = worker;
        let busyFor: (() => number) | undefined;
        const finish = (limit?: 'time' | 'memory'): void => {
          clearInterval(watch);
          if (isBrief) holdOptimiser(false);
          active.off('message', onMessage).off('exit', onExit).unref();
          if (limit) close();
          resolve(limit);
        };
        const onMessage = (event: WorkerEvent): void => {
          busyFor = stopwatch();
          if (event.type === 'ended') finish();
          else onEvent(event);
        };
        const onExit = (): void => {
          if (!busyFor)
            reject(new KataError(`The sandbox did not start: ${startFailure?.message}. Install kata again.`));
          finish('memory');
        };
        const watch = setInterval(() => {
          if (isBrief && busyFor && busyFor() > BRIEF_JOB_MS) holdOptimiser(false);
          if (busyFor && (busyFor() > clock.each || performance.now() > clock.deadline)) finish('time');
        }, WATCH_INTERVAL_MS);
        active.on('message', onMessage).on('exit', onExit).postMessage(job);
      }),
  };
}

/** Time spent waiting for a loaded machine's processor does not count. */
function stopwatch(): () => number {
  const started = performance.now();
  const usage = process.cpuUsage();
  return () => {
    const { user, system } = process.cpuUsage(usage);
    return Math.min(performance.now() - started, (user + system) / 1000);
  };
}
