import { readFileSync, rmSync } from 'node:fs';
import { basename, join, parse } from 'node:path';
import { keepCopy, removeEmptyFolders, writeWithFolders } from '../support/files.js';
import { hash } from '../support/hash.js';
import { readTextIfPresent } from '../support/text.js';
import { hasConflict } from './conflict.js';
import type { Contents } from './contents.js';
import type { Written } from './layout.js';

export interface Refreshed {
  /** Paths of files that the pack changed. */
  refreshed: string[];
  /** Paths of files that the pack changed, but so did the learner. */
  kept: string[];
}

export interface RefreshOptions {
  report: Refreshed;
  /** The folder for copies of what is replaced although it was changed. */
  backups: string;
  /** The files that are the learner's to change. */
  starter?: string[];
  /** Those of them not to bring back. */
  removed?: string[];
}

/** Writes what is missing, and replaces only files that are still as kata wrote them, or its own that git left in conflict. */
export function refresh(folder: string, contents: Contents, before: Written, options: RefreshOptions): Written {
  const { report, backups, starter = [], removed = [] } = options;
  const written: Written = {};
  for (const name of new Set([...Object.keys(contents), ...Object.keys(before)])) {
    const path = join(folder, name);
    const [wanted, text] = [contents[name], readTextIfPresent(path)];
    // Text is the same however it is saved; data only byte for byte.
    const hashes = text === undefined ? [] : [hash(text), typeof wanted !== 'string' && hash(readFileSync(path))];
    const isUnchanged = hashes.includes(before[name] ?? '');
    if (wanted === undefined) {
      if (isUnchanged) rmSync(path);
      if (isUnchanged) removeEmptyFolders(folder, name);
      continue;
    }
    written[name] = hash(wanted);
    if (hashes.includes(written[name]) || removed.includes(name)) continue;
    const isConflict = !starter.includes(name) && hasConflict(text ?? '');
    if (isConflict) keepCopy(path, backups, `${basename(folder)}-${parse(name).name}`, parse(name).ext);
    // An empty file is nobody's work: it is what a full disk leaves.
    if (!text || isUnchanged || isConflict) writeWithFolders(path, wanted);
    if (isUnchanged || isConflict) report.refreshed.push(path);
    else if (text && written[name] !== before[name]) report.kept.push(path);
  }
  return written;
}
