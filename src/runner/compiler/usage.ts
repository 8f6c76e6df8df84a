import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import { promisify } from 'node:util';

/** What a process has used so far. */
export interface Usage {
  megabytes: number;
  /** Milliseconds on all processors together. */
  cpuTime: number;
}

const run = promisify(execFile);
const MS_PER_TICK = 10;

/** Undefined when the system does not tell. */
export async function usageOf(pid: number | undefined, signal: AbortSignal): Promise<Usage | undefined> {
  const output = async (program: string, ...args: string[]): Promise<string> =>
    (await run(program, args, { windowsHide: true, signal })).stdout;
  const proc = (name: string): Promise<string> => readFile(`/proc/${pid}/${name}`, 'utf8');
  try {
    if (process.platform === 'linux') return fromProc(await proc('stat'), await proc('status'));
    if (process.platform !== 'win32') return fromPs(await output('ps', '-o', 'rss=', '-o', 'time=', '-p', `${pid}`));
    return fromTasklist(await output('tasklist', '/v', '/fi', `pid eq ${pid}`, '/fo', 'csv', '/nh'));
  } catch {
    return undefined;
  }
}

function fromProc(stat: string, status: string): Usage | undefined {
  // Counted from the end of the program's name, which may have spaces.
  const [user, system] = stat.slice(stat.lastIndexOf(') ')).split(' ').slice(12);
  return usage(/^VmRSS:.*/m.exec(status)?.[0], (Number(user) + Number(system)) * MS_PER_TICK);
}

export function fromPs(line: string): Usage | undefined {
  const [kilobytes, time] = line.trim().split(/\s+/);
  return usage(kilobytes, milliseconds(time));
}

export function fromTasklist(line: string): Usage | undefined {
  const columns = line.split('","');
  return usage(columns[4], milliseconds(columns[7]));
}

/** Of "1:02:03" or "2:03.45". */
function milliseconds(clock: string | undefined): number {
  const parts = clock?.replace(',', '.').split(':') ?? [];
  return parts.length < 2 ? Number.NaN : parts.reduce((seconds, part) => seconds * 60 + Number(part), 0) * 1000;
}

function usage(kilobytes: string | undefined, cpuTime: number): Usage | undefined {
  if (kilobytes === undefined || Number.isNaN(cpuTime)) return undefined;
  return { megabytes: Number(kilobytes.replace(/\D/g, '')) / 1024, cpuTime };
}
