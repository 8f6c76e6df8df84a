import { existsSync, readdirSync } from 'node:fs';
import type { Judge } from '../../judge/judge.js';
import type { Files, FrontMatter, Track } from '../../kata/kata.js';
import { KataError } from '../../support/errors.js';

/** An exercise collection that can be turned into a pack. */
export interface Collection {
  title: string;
  /** Where the exercises are in a checkout, one folder each. */
  exercises: string;
  tracks: Track[];
  /** Throws a KataError for an exercise that cannot be converted. */
  convert(checkout: string, name: string, judge: Judge): Promise<Draft>;
  /** What else the checkout holds that a user might expect in the pack. */
  leftOut(checkout: string): Note[];
}

export interface Draft {
  id: string;
  track: string;
  /** Orders the track. */
  rank: number;
  frontMatter: Partial<FrontMatter>;
  task: string;
  hints: string[];
  /** One sentence that names the authors and the source. */
  credit: string;
  files: Files;
  notes: string[];
}

export interface Note {
  exercise: string;
  note: string;
}

export function foldersIn(path: string): string[] {
  const entries = existsSync(path) ? readdirSync(path, { withFileTypes: true }) : [];
  return entries.flatMap((entry) => (entry.isDirectory() && !entry.name.startsWith('.') ? entry.name : [])).sort();
}

export interface ImportReport {
  pack: string;
  /** The ids, for a project. */
  katas?: string[];
  found: number;
  imported: number;
  /** As they should. */
  startersFailing: number;
  references: number;
  referencesPassing: number;
  notes: Note[];
}

export function refuseFullFolder(out: string): void {
  if (existsSync(out) && readdirSync(out).length > 0)
    throw new KataError(`${out} is not empty. Name a new folder with --out.`);
}

export function notesFile(notes: Note[]): [name: string, text: string] {
  const list = notes.map(({ exercise, note }) => `- ${exercise}: ${note}\n`).join('');
  return ['IMPORT-NOTES.md', `# Import notes\n\n${list || 'None.\n'}`];
}
