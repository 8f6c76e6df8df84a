import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 300;

/** Runs `work` now and after every change, for ever. It polls: watching a whole tree is not reliable everywhere. */
export async function watchPack(location: string, work: () => Promise<void>): Promise<never> {
  for (let seen: string | undefined; ; await sleep(POLL_MS)) {
    const state = fingerprint(location);
    if (state !== seen) await work();
    seen = state;
  }
}

function fingerprint(path: string, depth = 0): string {
  try {
    const stats = statSync(path);
    if (!stats.isDirectory()) return `${path} ${stats.mtimeMs} ${stats.size}`;
    // Nothing of a pack lies deeper than <track>/<kata>/wrong.
    const names = depth > 3 ? [] : readdirSync(path).filter((name) => !/^(\.|node_modules$)/.test(name));
    return [path, ...names.map((name) => fingerprint(join(path, name), depth + 1))].join('\n');
  } catch {
    return '';
  }
}
