import { workerData as isBrief, parentPort } from 'node:worker_threads';
import { startMachine } from './machine.js';
import { holdOptimiser } from './optimiser.js';
import type { Job, Outcome, WorkerEvent } from './protocol.js';

const post = (event: WorkerEvent): void => parentPort?.postMessage(event);

/** Reports each test as it ends, so that results survive if this worker has to be terminated. */
async function run(job: Job, withSubjects: boolean): Promise<'wants subjects' | undefined> {
  post({ type: 'started' });
  const machine = await startMachine(job, withSubjects);
  try {
    let loading = machine.load();
    const isProgram = job.modules[job.entry]?.role === 'code';
    if (isProgram && !loading.failure) loading = followedBy(loading, machine.drain());
    if (machine.wantsSubjects()) return 'wants subjects';
    const tests = loading.failure ? [] : machine.declaredTests();
    post({ type: 'loaded', outcome: loading, tests });

    for (const [index, test] of tests.entries()) {
      if (index < job.firstTest || test.skipped) continue;
      const outcome = machine.runTest(index, test.timeout);
      if (machine.wantsSubjects()) return 'wants subjects';
      post({ type: 'tested', index, outcome });
      if (!machine.isSound()) break;
    }
    return undefined;
  } finally {
    machine.dispose();
  }
}

function followedBy(first: Outcome, second: Outcome): Outcome {
  return { ...second, output: first.output + second.output };
}

parentPort?.on('message', async (job: Job) => {
  if (isBrief) holdOptimiser(true);
  if (await run(job, false)) await run(job, true);
  post({ type: 'ended' });
});
