import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

const run = promisify(execFile);

/** A process's resident memory, or 0 when it cannot be told. */
export async function residentMegabytes(pid: number | undefined): Promise<number> {
  try {
    return Number((await residentKilobytes(String(pid)))?.replace(/\D/g, '') ?? 0) / 1024;
  } catch {
    return 0;
  }
}

async function residentKilobytes(pid: string): Promise<string | undefined> {
  if (process.platform === 'linux') return /^VmRSS:.*/m.exec(await readFile(`/proc/${pid}/status`, 'utf8'))?.[0];
  if (process.platform !== 'win32') return (await run('ps', ['-o', 'rss=', '-p', pid])).stdout;
  const { stdout } = await run('tasklist', ['/fi', `pid eq ${pid}`, '/fo', 'csv', '/nh'], { windowsHide: true });
  return stdout.split('","').at(-1);
}
