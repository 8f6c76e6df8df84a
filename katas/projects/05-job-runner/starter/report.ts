import type { Outcome } from './job.js';

export function report(outcomes: ReadonlyMap<string, Outcome>): string {
  throw new Error('Not written yet');
}
