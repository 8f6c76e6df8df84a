import { statSync } from 'node:fs';
import { KataError } from '../../support/errors.js';
import { hash } from '../../support/hash.js';
import { isRecord } from '../../support/json.js';
import { groupBy } from '../../support/lists.js';
import { printable } from '../../support/text.js';
import { anonymized } from './anonymous.js';
import { countBehind } from './behind.js';
import { type Entry, entryIn } from './entries.js';
import { keyFinder, rekeyed } from './hand-marks.js';
import { appendEntries, folderStamp, readEntries } from './marks-folder.js';
import {
  type ClassRecord,
  classRecordPath,
  readClassRecord,
  readWorkRecord,
  type StudentRecord,
  type WorkRecord,
} from './records.js';
import type { ClassView, MarksView, Submission } from './views.js';

/** One marker's view of a results folder. Others may change the folder at any time, so it is the only state. */
export interface Desk {
  classView(isAnonymous: boolean): ClassView;
  work(key: string, isAnonymous: boolean): WorkRecord;
  marks(): MarksView;
  /** Returns once they are on the disk. */
  save(drafts: unknown): Entry[];
}

/** Runs `make` again only when the stamp has changed. */
function cached<Value>(stampOf: () => string, make: (stamp: string) => Value): () => Value {
  let known: { stamp: string; value: Value } | undefined;
  return () => {
    const stamp = stampOf();
    if (known?.stamp !== stamp) known = { stamp, value: make(stamp) };
    return known.value;
  };
}

export function openDesk(out: string, marker: string, isAlwaysAnonymous: boolean): Desk {
  const grading = (): string => String(statSync(classRecordPath(out), { throwIfNoEntry: false })?.mtimeMs);
  const current = cached(grading, () => {
    const record = readClassRecord(out);
    const pageKeyOf = ({ markable }: StudentRecord): string => hash(`${record.id} ${markable.key}`).slice(0, 12);
    const keyOf = keyFinder(record.students.map((student) => ({ ids: student.ids, key: pageKeyOf(student) })));
    return { record, keyOf, authors: groupBy(record.students, pageKeyOf) };
  });
  const authorsOf = (key: string): [StudentRecord, ...StudentRecord[]] => {
    const [first, ...others] = current().authors.get(key) ?? [];
    if (!first) throw new KataError('That student is no longer in the results. Reload the page.');
    return [first, ...others];
  };
  current();

  return {
    classView(isAnonymous) {
      const { record, authors } = current();
      return { ...viewOf(record, authors, isAnonymous || isAlwaysAnonymous), marker, isAlwaysAnonymous };
    },
    work(key, isAnonymous) {
      const authors = authorsOf(key);
      const work = readWorkRecord(out, authors[0].markable.key);
      return isAnonymous || isAlwaysAnonymous ? anonymized(work, authors) : work;
    },
    marks: cached(
      () => hash(grading() + folderStamp(out)),
      (revision) => {
        const { record, keyOf } = current();
        const warnings: string[] = [];
        const entries = readEntries(out, (warning) => warnings.push(warning));
        const behind = countBehind(record, entries);
        return { revision, grading: grading(), entries: rekeyed(entries, keyOf), behind, warnings };
      },
    ),
    save(drafts) {
      const at = new Date().toISOString();
      const entries = (Array.isArray(drafts) ? drafts : [undefined]).map((draft: unknown) => {
        const entry = isRecord(draft) && entryIn({ ...draft, marker, at, id: newId() });
        if (!entry) throw new KataError('That is not a mark or a comment.');
        checkAgainstRubric(entry, current().record);
        return entry;
      });
      const stored = entries.map((entry) =>
        'student' in entry ? { ...entry, student: authorsOf(entry.student)[0].markable.key } : entry,
      );
      appendEntries(out, marker, stored);
      return entries;
    },
  };
}

const newId = (): string => Buffer.from(crypto.getRandomValues(new Uint8Array(9))).toString('base64url');

function checkAgainstRubric(entry: Entry, { rubric }: ClassRecord): void {
  if (!('criterion' in entry)) return;
  const criterion = rubric.find(({ id }) => id === entry.criterion);
  if (!criterion) throw new KataError(`The rubric has no criterion "${entry.criterion}". Reload the page.`);
  if (entry.type === 'mark' && entry.points > criterion.points) {
    throw new KataError(`${criterion.title} has only ${criterion.points} points.`);
  }
}

function viewOf(
  { title, rubric, katas }: ClassRecord,
  authors: Map<string, StudentRecord[]>,
  isAnonymous: boolean,
): Omit<ClassView, 'marker' | 'isAlwaysAnonymous'> {
  // The order of the roster would give names away.
  const ordered = isAnonymous ? [...authors].sort(([a], [b]) => (a < b ? -1 : 1)) : [...authors];
  const submissions = ordered.flatMap(([key, members], index): Submission[] =>
    members.slice(0, 1).map(({ status, late, likeness, markable: { versions, fromTable } }) => ({
      key,
      versions,
      fromTable: fromTable.map((mark) => ({ ...mark, student: key })),
      name: isAnonymous ? `Student ${index + 1}` : printable(members.map(({ name }) => name).join(' & ')),
      id: isAnonymous ? '' : printable(members.map(({ ids }) => ids[0]).join(', ')),
      status,
      late,
      likeness,
    })),
  );
  return { title, rubric, katas, submissions };
}
