import { mapValues } from '../support/lists.js';
import { type Files, type Kata, SOLUTION_FILE } from './kata.js';

/** What a learner hands in: files by name, or the answer to a quiz. */
export type Attempt = Files | string;

export const MAX_FILES = 100;
export const MAX_TOTAL_BYTES = 1_000_000;

export function hasSeveralFiles(kata: Kata): boolean {
  return kata.files.folders !== undefined;
}

export function starterOf({ files }: Kata): Files {
  return files.folders?.starter ?? { [SOLUTION_FILE]: files.main };
}

export function solutionOf({ files }: Kata): Files | undefined {
  if (files.folders) return files.folders.solution;
  return files.reference === undefined ? undefined : { [SOLUTION_FILE]: files.reference };
}

/** Each as a whole attempt, by its name below `wrong/`. `changed` is its own text, which has its comment. */
export function wrongAnswersOf(kata: Kata): { name: string; files: Files; changed: string }[] {
  const { folders, wrong } = kata.files;
  const changes = folders?.wrong ?? mapValues(wrong, (source) => ({ [SOLUTION_FILE]: source }));
  return Object.entries(changes).map(([name, files]) => ({
    name,
    files: { ...(solutionOf(kata) ?? starterOf(kata)), ...files },
    changed: Object.values(files).join('\n'),
  }));
}

/** The file to open first. */
export function mainFileOf(kata: Kata): string {
  return mainAmong(starterOf(kata));
}

export function mainAmong(files: Files): string {
  const names = Object.keys(files).sort((a, b) => a.split('/').length - b.split('/').length);
  return [SOLUTION_FILE, 'main.ts', 'index.ts'].find((name) => names.includes(name)) ?? names[0] ?? SOLUTION_FILE;
}

/** A lone text stands for the main file. */
export function filesOf(kata: Kata, attempt: Attempt): Files {
  return typeof attempt === 'string' ? { ...starterOf(kata), [mainFileOf(kata)]: attempt } : attempt;
}

/** One text that is the same just for the same attempt. Of one file, it is that file's text. */
export function attemptText(attempt: Attempt): string {
  if (typeof attempt === 'string') return attempt;
  const entries = Object.entries(attempt).sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.length === 1 && entries[0]?.[0] === SOLUTION_FILE ? entries[0][1] : JSON.stringify(entries);
}

export function isUntouched(kata: Kata, attempt: Attempt): boolean {
  return attemptText(filesOf(kata, attempt)) === attemptText(starterOf(kata));
}

const PLAIN_PATH = /^(?:[^./\\:\p{Cc}][^/\\:\p{Cc}]*\/)*[^./\\:\p{Cc}][^/\\:\p{Cc}]*\.ts$/u;
const NOT_SOURCE = /\.(test|spec|d)\.ts$|(^|\/)node_modules\//i;

/** Whether a file of this name can be a learner's own. JavaScript and declarations would escape the type check. */
export function isSourceName(name: string): boolean {
  return PLAIN_PATH.test(name) && !NOT_SOURCE.test(name);
}

/** What an import calls a file. Case is folded, as some disks fold it. */
const importName = (name: string): string => name.toLowerCase().replace(/(\/index)?(\.d\.ts|\.[jt]s)$/, '');

/** Whether the learner may have a file of this name: never one that an import could take for a file of the kata. */
export function isOwnName(kata: Kata, name: string): boolean {
  const { folders, given, helpers, data } = kata.files;
  if (!folders) return name === SOLUTION_FILE;
  if (Object.hasOwn(folders.starter, name)) return true;
  if (data && name.startsWith('data/')) return false;
  const taken = Object.keys({ ...given, ...helpers }).map(importName);
  return isSourceName(name) && !taken.includes(importName(name));
}

/** The files that are judged, in the order of their names. */
export function ownFiles(kata: Kata, files: Files): Files {
  const own = Object.entries(files).filter(([name]) => isOwnName(kata, name));
  return Object.fromEntries(own.sort(([a], [b]) => (a < b ? -1 : 1)));
}

type Saved = string | Uint8Array;

/** Files by name, or one text: the main file, or the answer to a quiz. Bytes may be in any common encoding. */
export type SavedAttempt = Saved | Record<string, Saved>;
