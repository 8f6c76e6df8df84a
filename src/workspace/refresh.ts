import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { removeEmptyFolders, writeWithFolders } from '../support/files.js';
import { hash } from '../support/hash.js';
import { readTextIfPresent } from '../support/text.js';
import type { Contents } from './contents.js';
import type { Written } from './layout.js';

export interface Refreshed {
  /** Paths of files that the pack changed. */
  refreshed: string[];
  /** Paths of files that the pack changed, but so did the learner. */
  kept: string[];
}

/** Writes what is missing, but for `removed`, and replaces only files that are still as kata wrote them. */
export function refresh(
  folder: string,
  contents: Contents,
  before: Written,
  report: Refreshed,
  removed: string[] = [],
): Written {
  const written: Written = {};
  for (const name of new Set([...Object.keys(contents), ...Object.keys(before)])) {
    const path = join(folder, name);
    const wanted = contents[name];
    const present = hashesOf(path, typeof wanted === 'string');
    const isUnchanged = present.includes(before[name] ?? '');
    if (wanted === undefined) {
      if (isUnchanged) rmSync(path);
      if (isUnchanged) removeEmptyFolders(folder, name);
      continue;
    }
    written[name] = hash(wanted);
    if (present.includes(written[name]) || removed.includes(name)) continue;
    if (present.length === 0 || isUnchanged) writeWithFolders(path, wanted);
    if (isUnchanged) report.refreshed.push(path);
    else if (present.length > 0 && written[name] !== before[name]) report.kept.push(path);
  }
  return written;
}

/** Of a file's text, however it is saved; of its bytes too when it may be data. None when there is no file. */
function hashesOf(path: string, isText: boolean): string[] {
  if (!existsSync(path)) return [];
  return [hash(readTextIfPresent(path) ?? ''), ...(isText ? [] : [hash(readFileSync(path))])];
}
