// `Promise.all` waits for the slowest job, while there is room for others.
import type { Job, Outcome } from './job.js';
import { plan } from './plan.js';

async function attempt(job: Job): Promise<Outcome> {
  try {
    await job.run();
    return { status: 'done' };
  } catch (error) {
    return { status: 'failed', error };
  }
}

export async function runAll(
  jobs: readonly Job[],
  limit: number,
): Promise<Map<string, Outcome>> {
  const waiting = new Set(plan(jobs));
  const running = new Set<Promise<void>>();
  const outcomes = new Map<string, Outcome>();

  function start(job: Job): void {
    const ended = attempt(job).then((outcome) => {
      outcomes.set(job.name, outcome);
      running.delete(ended);
    });
    running.add(ended);
  }

  while (true) {
    for (const job of waiting) {
      const needs = job.needs.map((name) => outcomes.get(name)?.status);
      if (needs.includes('failed') || needs.includes('skipped')) {
        outcomes.set(job.name, { status: 'skipped' });
      } else if (!needs.includes(undefined) && running.size < limit) {
        start(job);
      } else {
        continue;
      }
      waiting.delete(job);
    }
    if (running.size === 0) return outcomes;
    await Promise.all(running);
  }
}
