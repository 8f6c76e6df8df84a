import { describe, expect, test } from 'vitest';
import type { Job, Outcome } from './job.js';
import { plan } from './plan.js';
import { report } from './report.js';
import { runAll } from './run.js';

const error = new Error('Disk full');
const jobs: Job[] = [
  { name: 'upload', needs: ['zip'], run: async () => {} },
  { name: 'zip', needs: ['compile'], run: () => Promise.reject(error) },
  { name: 'compile', needs: [], run: async () => {} },
];
const outcomes = new Map<string, Outcome>([
  ['compile', { status: 'done' }],
  ['zip', { status: 'failed', error }],
  ['upload', { status: 'skipped' }],
]);

describe('plan.ts', () => {
  test('puts a job after what it needs', () => {
    const names = plan(jobs).map((job) => job.name);
    expect(names).toEqual(['compile', 'zip', 'upload']);
  });
});

describe('run.ts', () => {
  test('gives every job an outcome', async () => {
    expect(await runAll(jobs, 2)).toEqual(outcomes);
  });
});

describe('report.ts', () => {
  test('counts the outcomes, and explains a failure', () => {
    expect(report(outcomes)).toBe('1 done, 1 failed, 1 skipped\nzip: Disk full');
  });
});
