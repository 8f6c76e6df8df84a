import { CycleError, type Job, UnknownJob } from './job.js';

export function plan(jobs: readonly Job[]): Job[] {
  throw new Error('Not written yet');
}
