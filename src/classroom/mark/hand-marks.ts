import { type Attempt, attemptText } from '../../kata/attempt.js';
import type { Warn } from '../../support/errors.js';
import { hash } from '../../support/hash.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Entry, MarkEntry } from './entries.js';
import { type Ledger, ledgerOf } from './ledger.js';
import { readEntries } from './marks-folder.js';
import { type Criterion, type HandMarks, type Markable, sheetOf, WHOLE } from './sheet.js';

export interface Subject {
  /** The main id, then every other, so that marks outlast a change of the main one. */
  ids: string[];
  /** The members of a group share their marks. */
  group?: string | undefined;
  /** By kata id. */
  work: ReadonlyMap<string, Attempt>;
  fromTable?: { criterion: string; points: number; place: string }[];
}

export type Sheet = HandMarks & { markable: Markable };

/** Each subject's marks from <out>/marks and from the spreadsheet, in the same order. */
export function readHandMarks(out: string, rubric: Criterion[], subjects: Subject[], warn: Warn): Sheet[] {
  const markables = markablesOf(subjects);
  const keyOf = keyFinder(subjects.map(({ ids }, index) => ({ ids, key: markables[index]?.key ?? '' })));
  const entries = readEntries(out, warn);
  warnOfStrays(ledgerOf(entries), rubric, keyOf, warn);
  const ledger = ledgerOf(rekeyed(entries, keyOf));
  return markables.map((markable) => ({ ...sheetOf(markable, rubric, ledger), markable }));
}

function markablesOf(subjects: Subject[]): Markable[] {
  const groups = groupBy(subjects, (subject) => subject.group ?? subject);
  return subjects.map((subject) => {
    const members = groups.get(subject.group ?? subject) ?? [];
    const key = members[0]?.ids[0] ?? '';
    const own = tableMarksOf(subject);
    const shared = members.flatMap(tableMarksOf).filter((mark) => !own.some((it) => it.criterion === mark.criterion));
    const katas = [...subject.work].map(([kata, attempt]) => [kata, shortHash(attemptText(attempt))]).sort();
    const versions = katas.length > 0 ? Object.fromEntries([...katas, [WHOLE, shortHash(katas.join())]]) : {};
    return { key, versions, fromTable: [...own, ...shared] };
  });
}

const shortHash = (text: string): string => hash(text).slice(0, 12);

/** The id is made of the value, so a disagreement that was settled comes back if the cell is changed. */
function tableMarksOf({ ids: [student = ''], fromTable = [] }: Subject): MarkEntry[] {
  return fromTable.map(({ criterion, points, place }) => {
    const id = shortHash(JSON.stringify([student, criterion, points]));
    return { type: 'mark', student, criterion, points, marker: place, at: '', id, replaces: [] };
  });
}

export type KeyFinder = (id: string) => string | undefined;

/** A main id wins over another student's alias. An alias of two students is nobody's. */
export function keyFinder(owners: { ids: string[]; key: string }[]): KeyFinder {
  const main = new Map(owners.map(({ ids, key }) => [ids[0], key]));
  const aliases = groupBy(
    owners.flatMap(({ ids, key }) => ids.map((id) => ({ id: normalizeId(id), key }))),
    ({ id }) => id,
  );
  return (id) => {
    const keys = [...new Set(aliases.get(normalizeId(id))?.map(({ key }) => key))];
    return main.get(id) ?? (keys.length === 1 ? keys[0] : undefined);
  };
}

/** With each student's id turned into the key of their submission. An entry that is nobody's still replaces others. */
export function rekeyed(entries: Entry[], keyOf: KeyFinder): Entry[] {
  return entries.map((entry) => {
    if (!('student' in entry)) return entry;
    const { marker, at, id, replaces } = entry;
    const student = keyOf(entry.student);
    return student === undefined ? { type: 'removal', marker, at, id, replaces } : { ...entry, student };
  });
}

function warnOfStrays({ byStudent, reusables }: Ledger, rubric: Criterion[], keyOf: KeyFinder, warn: Warn): void {
  for (const [id, [entry]] of byStudent) {
    if (keyOf(id) === undefined)
      warn(`${entry?.marker} marked "${id}", but no one student has that id. The marks are kept, and have no effect.`);
  }
  const used = [...byStudent.values(), ...reusables.values()].flat();
  for (const id of new Set(used.flatMap((entry) => ('criterion' in entry && entry.criterion) || []))) {
    if (!rubric.some((criterion) => criterion.id === id))
      warn(`There are marks for "${id}", which is not in the rubric. They are kept, and have no effect.`);
  }
}
