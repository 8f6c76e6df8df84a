import type { Job, Outcome } from './job.js';
import { plan } from './plan.js';

export async function runAll(
  jobs: readonly Job[],
  limit: number,
): Promise<Map<string, Outcome>> {
  throw new Error('Not written yet');
}
