import { parentPort, workerData } from 'node:worker_threads';
import { freshEngine } from './fresh-engine.js';
import { roleIn, withLocations, withMissingExport, withNodeGlobals } from './linker.js';
import { type Ending, type Observer, runProgram, runTestFile } from './machine.js';
import { holdOptimiser } from './optimiser.js';
import {
  BEAT,
  CURRENT_TEST,
  isTestRole,
  type Job,
  type JobMessage,
  POLLS,
  type Supplies,
  type WorkerData,
  type WorkerEvent,
} from './protocol.js';
import type { MarkedCode } from './subjects.js';
import type { Setting } from './workbench.js';

// A message costs more than a small test. What is unsent when a worker is terminated is simply run again.
const SEND_INTERVAL_MS = 25;
const MAX_MISSING_EXPORTS = 100;

const { isBrief, progress }: WorkerData = workerData;
const slots: Supplies[] = [];
let unsent: WorkerEvent[] = [];
let sentAt = 0;

function send(): void {
  if (unsent.length > 0) parentPort?.postMessage(unsent);
  unsent = [];
  sentAt = performance.now();
}

const observer: Observer = {
  emit: (event) => void unsent.push(event),
  blame(index) {
    if (index >= 0 && performance.now() - sentAt > SEND_INTERVAL_MS) send();
    Atomics.store(progress, CURRENT_TEST, index);
    Atomics.add(progress, BEAT, 1);
  },
};

const countPoll = (): void => void Atomics.add(progress, POLLS, 1);

async function runOnce(setting: Setting): Promise<Ending> {
  const { job, supplies } = setting;
  unsent = [];
  sentAt = performance.now();
  observer.blame(-1);
  const preload = supplies.packages || job.preloads.length > 0 ? await import('./preload.js') : undefined;
  try {
    const engine = await freshEngine(preload?.contentsOf(setting));
    observer.blame(-1);
    const ending = (isTestRole(roleIn(job, job.entry)) ? runTestFile : runProgram)(engine, setting, observer);
    engine.release(ending.isSound);
    return ending;
  } catch (error) {
    if (!preload || !(error instanceof preload.PreloadFailure)) throw error;
    observer.emit({ type: 'loaded', outcome: { failure: { message: error.message }, output: '' }, tests: [] });
    return { isSound: false, wantsSubjects: false };
  }
}

async function markAll({ modules }: Job): Promise<Map<string, MarkedCode>> {
  const { markSubjects } = await import('./subjects.js');
  const readable = Object.entries(modules).filter(([, { role }]) => role !== 'opaque-code');
  return new Map(readable.map(([name, { code }]) => [name, markSubjects(code)]));
}

async function run(job: Job, supplies: Supplies, missingLeft = MAX_MISSING_EXPORTS): Promise<void> {
  const { wantsSubjects } = await runOnce({ job, supplies, countPoll });
  const failure = unsent[0]?.type === 'loaded' ? unsent[0].outcome.failure : undefined;
  const padded = failure && missingLeft > 0 && withMissingExport(job, failure.message);
  if (padded) return run(padded, supplies, missingLeft - 1);
  if (wantsSubjects) await runOnce({ job, supplies, countPoll, marked: await markAll(job) });
}

parentPort?.on('message', async ({ job, slot, supplies }: JobMessage) => {
  if (isBrief) holdOptimiser(true);
  if (supplies) slots[slot] = supplies;
  await run(withLocations(withNodeGlobals(job)), slots[slot] ?? {});
  unsent.push({ type: 'ended' });
  send();
});
