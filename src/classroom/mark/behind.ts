import type { Entry } from './entries.js';
import { keyFinder, rekeyed } from './hand-marks.js';
import { ledgerOf } from './ledger.js';
import { type ClassRecord, hashOfMarks } from './records.js';
import { sheetOf } from './sheet.js';

/** How many students have marks that their grade does not show yet. */
export function countBehind({ students, rubric }: ClassRecord, entries: Entry[]): number {
  const ledger = ledgerOf(
    rekeyed(entries, keyFinder(students.map(({ ids, markable }) => ({ ids, key: markable.key })))),
  );
  return students.filter(({ markable, marksHash }) => hashOfMarks(sheetOf(markable, rubric, ledger)) !== marksHash)
    .length;
}
