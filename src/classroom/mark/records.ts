import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../../kata/kata.js';
import { KataError } from '../../support/errors.js';
import { writeWithFolders } from '../../support/files.js';
import { hash } from '../../support/hash.js';
import { parseRecord } from '../../support/json.js';
import { readTextIfPresent } from '../../support/text.js';
import type { KataResult } from '../give-back/kata-result.js';
import type { Criterion, HandMarks, Markable } from './sheet.js';

// What grading leaves for marking, so that a marker needs the results folder and nothing else.

const FOLDER = '.records';
const INDEX = 'class.json';
const FORMAT = 1;

export interface KataRecord {
  id: string;
  title: string;
  concepts: string[];
  /** Absent for a quiz. */
  starter?: Files;
}

/** Equal for work that is the same but for names, comments and layout, and for work that fails the same tests. */
export interface Likeness {
  code?: string;
  failures?: string;
}

export interface StudentRecord {
  ids: string[];
  name: string;
  status: string;
  late: boolean;
  isHeld: boolean;
  markable: Markable;
  /** In the order of the katas. */
  likeness: Likeness[];
  /** Of the hand marks that the grade was worked out from. */
  marksHash: string;
}

export interface ClassRecord {
  id: string;
  title: string;
  due: string | null;
  rubric: Criterion[];
  katas: KataRecord[];
  students: StudentRecord[];
}

export interface WorkRecord {
  versions: Markable['versions'];
  notes: string[];
  katas: KataResult[];
}

export function hashOfMarks({ criteria, comments, extra, holds }: HandMarks): string {
  const remarks = comments.map(({ entry, text, points }) => [entry.id, text, points]);
  return hash(JSON.stringify([criteria.map(({ points }) => points), remarks, extra, holds]));
}

export const classRecordPath = (out: string): string => join(out, FOLDER, INDEX);
const workName = (key: string): string => `${hash(key)}.json`;

export function writeWorkRecord(out: string, key: string, work: WorkRecord): void {
  const [path, text] = [join(out, FOLDER, workName(key)), JSON.stringify(work)];
  try {
    writeFileSync(path, text, { flag: 'wx' });
  } catch {
    // An open page may be reading the one that is there, so it is replaced in one step, which is slower.
    if (readTextIfPresent(path) !== text) writeWithFolders(path, text);
  }
}

/** After the work records, as an open page reads them again when this changes. */
export function writeClassRecord(out: string, record: ClassRecord): void {
  writeWithFolders(classRecordPath(out), JSON.stringify({ format: FORMAT, ...record }));
  const kept = new Set([INDEX, ...record.students.map(({ markable }) => workName(markable.key))]);
  for (const name of readdirSync(join(out, FOLDER))) {
    if (!kept.has(name)) rmSync(join(out, FOLDER, name), { force: true, recursive: true });
  }
}

export function hasClassRecord(out: string): boolean {
  return existsSync(classRecordPath(out));
}

export function readClassRecord(out: string): ClassRecord {
  if (!hasClassRecord(out)) {
    throw new KataError(
      existsSync(join(out, 'grades.json'))
        ? `${out} has grades, but not the students' work (${FOLDER}). Run "kata grade <assignment> <submissions> --out ${out}" once more.`
        : `${out} is not a results folder. Name the folder that "kata grade --out" wrote.`,
    );
  }
  const record = readRecord(out, INDEX);
  if (record.format !== FORMAT || !Array.isArray(record.students)) throw damaged(out, INDEX);
  return record as unknown as ClassRecord;
}

export function readWorkRecord(out: string, key: string): WorkRecord {
  return readRecord(out, workName(key)) as unknown as WorkRecord;
}

function readRecord(out: string, name: string): Record<string, unknown> {
  const record = parseRecord(readTextIfPresent(join(out, FOLDER, name)) ?? '');
  if (!record) throw damaged(out, name);
  return record;
}

function damaged(out: string, name: string): KataError {
  return new KataError(
    `${join(out, FOLDER, name)} cannot be read. Run "kata grade ${out}" to write it again; no mark is lost.`,
  );
}
