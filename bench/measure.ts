import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { installRoot } from '../src/support/install.js';
import { sum } from '../src/support/numbers.js';

// It makes every Node process read certificates at start, which would flatter the ratios.
delete process.env.NODE_EXTRA_CA_CERTS;

export const KATA: string = join(installRoot, 'bin', 'kata.js');

/** One line of the results. */
export type Row = [what: string, measured: string, against: string, ratio: string, target: string];

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export const ms = (value: number): string =>
  value < 10_000 ? `${Math.round(value)} ms` : `${(value / 1000).toFixed(1)} s`;

export const outcome = (target: string, isMet: boolean): string => `${target}: ${isMet ? 'met' : 'MISSED'}`;

/** Milliseconds for a Node program, which must end with the given exit code, unless that is null. */
export async function timed(
  args: string[],
  cwd: string,
  expectedCode: number | null = 0,
  onStart?: (pid: number) => void,
): Promise<number> {
  const started = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: 'ignore' });
  onStart?.(child.pid ?? 0);
  const [code] = await once(child, 'exit');
  if (expectedCode !== null && code !== expectedCode)
    throw new Error(`${args.join(' ')} in ${cwd} ended with ${code}.`);
  return performance.now() - started;
}

/** Resident megabytes of a process and its children. */
export function treeMegabytes(pid: number): number {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  const sizes = rows
    .map((row) => row.trim().split(/\s+/).map(Number))
    .map(([own, parent, size = 0]) => (own === pid || parent === pid ? size : 0));
  return Math.round(sum(sizes) / 1024);
}

const SAMPLE_MS = 400;

export async function timedWithMemory(
  args: string[],
  cwd: string,
  expectedCode = 0,
): Promise<{ time: number; peak: number }> {
  let peak = 0;
  let sampler: NodeJS.Timeout | undefined;
  const time = await timed(args, cwd, expectedCode, (pid) => {
    sampler = setInterval(() => {
      peak = Math.max(peak, treeMegabytes(pid));
    }, SAMPLE_MS);
  }).finally(() => clearInterval(sampler));
  return { time, peak };
}
