import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as v from 'valibot';
import { KataError } from '../support/errors.js';
import { writeWithFolders } from '../support/files.js';
import { parseRecord, toJson } from '../support/json.js';
import { mapValues } from '../support/lists.js';
import { displayPath, portablePath } from '../support/paths.js';
import { readTextIfPresent } from '../support/text.js';

// What a results folder remembers from one run to the next.

const SETTINGS_FILE = 'settings.json';
const SETTINGS_FORMAT = 1;

export const TABLES = ['roster', 'times', 'groups', 'gradebook', 'adjustments'] as const;
const PATHS = ['assignment', 'submissions', ...TABLES] as const;
const FORGETTABLE = [...TABLES, 'column', 'scale', 'show-hidden'];

type Paths = Partial<Record<(typeof PATHS)[number], string>>;

export interface Settings extends Paths {
  column?: string;
  scale?: boolean;
  showHidden?: boolean;
}

export interface GradeOptions extends Settings {
  out: string;
  forget?: string[];
}

export interface Run extends Settings {
  out: string;
  assignment: string;
  submissions: string;
  /** Of the assignment that the folder belongs to. */
  id: string | undefined;
  /** The flags that were not given this time, and come from the last. */
  remembered: string[];
  /** By a hash of each row of the adjustments: the version of the work that it was written for. */
  adjusted: Record<string, string>;
}

const storedSchema = v.object({
  format: v.literal(SETTINGS_FORMAT),
  id: v.exactOptional(v.string()),
  paths: v.record(v.picklist(PATHS), v.string()),
  flags: v.object({
    column: v.exactOptional(v.string()),
    scale: v.exactOptional(v.boolean()),
    showHidden: v.exactOptional(v.boolean()),
  }),
  adjusted: v.record(v.string(), v.string()),
});

const flagOf = (key: string): string => key.replace('showHidden', 'show-hidden');

/** The settings of this run: those that are given, and for the rest those of the last run. */
export function planRun({ out, forget = [], ...options }: GradeOptions): Run {
  const forgotten = forget.flatMap((names) => names.split(','));
  const unknown = forgotten.find((name) => !FORGETTABLE.includes(name));
  if (unknown !== undefined) throw new KataError(`--forget takes ${FORGETTABLE.join(', ')}; not "${unknown}".`);
  const { id, paths, flags, adjusted } = readStored(out);
  const given: Settings = Object.fromEntries(
    [...PATHS, 'column', 'scale', 'showHidden'].flatMap((key) => {
      const value = options[key as keyof Settings];
      return value === undefined ? [] : [[key, value]];
    }),
  );
  const earlier: Settings = { ...mapValues(paths, (path) => displayPath(resolve(out, path))), ...flags };
  // These two describe one gradebook, and do not carry over to another.
  if (
    forgotten.includes('gradebook') ||
    (given.gradebook && resolve(given.gradebook) !== resolve(earlier.gradebook ?? ''))
  )
    forgotten.push('column', 'scale');
  const kept = Object.entries(earlier).filter(([key]) => !(key in given) && !forgotten.includes(flagOf(key)));
  const { assignment, submissions, ...settings } = { ...(Object.fromEntries(kept) as Settings), ...given };
  if (assignment === undefined || submissions === undefined) {
    throw new KataError(
      `${out} does not say what to grade. Name it once: kata grade <assignment.yaml> <submissions> --out ${out}`,
    );
  }
  if (resolve(out) === resolve(submissions)) throw new KataError('--out is the folder of submissions. Name another.');
  const idle = (['column', 'scale'] as const).find((key) => settings[key] !== undefined && !settings.gradebook);
  if (idle) throw new KataError(`--${idle} needs --gradebook. Add it.`);
  const flagged = kept.filter(([key]) => key !== 'assignment' && key !== 'submissions');
  for (const [key, path] of kept) {
    if (!(key in paths) || existsSync(String(path))) continue;
    const remedy = FORGETTABLE.includes(key) ? `Give --${key} again, or drop it with --forget ${key}` : 'Name it again';
    throw new KataError(`${out} was graded with ${path}, which is gone. ${remedy}.`);
  }
  const remembered = flagged.map(([key, value]) => `--${flagOf(key)}${value === true ? '' : ` ${value}`}`);
  return { ...settings, out, id, assignment, submissions, remembered, adjusted };
}

function readStored(out: string): v.InferOutput<typeof storedSchema> {
  const path = join(out, SETTINGS_FILE);
  const text = readTextIfPresent(path);
  if (text === undefined) return { format: SETTINGS_FORMAT, paths: {}, flags: {}, adjusted: {} };
  const stored = parseRecord(text);
  if (v.is(storedSchema, stored)) return stored;
  if (Number(stored?.format) > SETTINGS_FORMAT) throw new KataError(`${path} is from a newer kata. Update kata.`);
  throw new KataError(`${path} is damaged, or not kata's. Move it away, and give every table and flag again.`);
}

/** Paths are kept relative to the folder, so that a course's folder can be moved or shared whole. */
export function rememberRun(run: Run): void {
  const { out, id, column, scale, showHidden, adjusted } = run;
  const paths = PATHS.flatMap((key) => (run[key] === undefined ? [] : [[key, portablePath(out, run[key]) || '.']]));
  const flags = { column, scale, showHidden };
  writeWithFolders(
    join(out, SETTINGS_FILE),
    toJson({ format: SETTINGS_FORMAT, id, paths: Object.fromEntries(paths), flags, adjusted }),
  );
}
