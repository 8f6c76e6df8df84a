import { closeSync, existsSync, fsyncSync, mkdirSync, openSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Warn } from '../../support/errors.js';
import { startOf } from '../../support/files.js';
import { parseRecord } from '../../support/json.js';
import { safeFileName } from '../../support/paths.js';
import { detectEncoding, encodeAs, readText } from '../../support/text.js';
import { type Entry, entryIn } from './entries.js';

// <results>/marks/<marker>.jsonl: one entry a line, only ever added to. The order of lines and files means nothing.

export const MARKS_FOLDER = 'marks';
const BLANK_OR_CONFLICT_MARKER = /^(\s*$|<{7}|={7}|>{7}|\|{7})/;

function filesIn(out: string): string[] {
  const folder = join(out, MARKS_FOLDER);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return names.filter((name) => !name.startsWith('.')).map((name) => join(folder, name));
}

/** Every marker's entries, each once: a shared folder may hold a second copy of a file. */
export function readEntries(out: string, warn: Warn): Entry[] {
  const entries = new Map<string, Entry>();
  for (const path of filesIn(out).sort()) {
    if (!/\.jsonl$/i.test(path)) {
      warn(`${path} is not read: a file of marks ends in .jsonl.`);
      continue;
    }
    for (const [index, line] of readText(path).split('\n').entries()) {
      if (BLANK_OR_CONFLICT_MARKER.test(line)) continue;
      const entry = entryIn(parseRecord(line));
      if (entry) entries.set(entry.id, entry);
      else warn(`${path}:${index + 1} is not a whole mark, and is passed over. Mend or delete the line.`);
    }
  }
  return [...entries.values()];
}

/** Changes whenever a file does. */
export function folderStamp(out: string): string {
  const stamps = filesIn(out).map((path) => {
    const status = statSync(path, { throwIfNoEntry: false });
    return [path, status?.size, status?.mtimeMs];
  });
  return JSON.stringify(stamps);
}

/** Returns once the entries are on the disk. */
export function appendEntries(out: string, marker: string, entries: Entry[]): void {
  const folder = join(out, MARKS_FOLDER);
  mkdirSync(folder, { recursive: true });
  // With this, git joins what one marker added on two machines.
  if (!existsSync(join(folder, '.gitattributes')))
    writeFileSync(join(folder, '.gitattributes'), '*.jsonl merge=union\n');

  const path = join(folder, `${safeFileName(marker).toLowerCase()}.jsonl`);
  const isNew = !existsSync(path) || statSync(path).size === 0;
  // Each line begins with its break, so that one cut short by a crash cannot spoil the next.
  const lines = entries.map((entry) => `\n${JSON.stringify(entry)}`).join('');
  const saved = isNew ? 'utf-8' : detectEncoding(startOf(path));
  const descriptor = openSync(path, 'a');
  try {
    writeFileSync(descriptor, encodeAs(isNew ? lines.slice(1) : lines, saved === 'windows-1252' ? 'utf-8' : saved));
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
