import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import manifest from '../../package.json' with { type: 'json' };
import { installRoot } from './install.js';

let known: string | undefined;

/** Differs whenever the code that judges does. It is read from the installed files, so it cannot be out of date. */
export function buildId(): string {
  if (known) return known;
  const digest = createHash('sha256').update(JSON.stringify(manifest.dependencies));
  for (const folder of ['chunks', 'assets'].map((name) => join(installRoot, 'dist', name))) {
    const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile());
    for (const name of files.map((file) => file.name).sort()) digest.update(readFileSync(join(folder, name)));
  }
  known = digest.digest('hex').slice(0, 32);
  return known;
}
