import { join } from 'node:path';
import { writeWithFolders } from '../../support/files.js';
import { toJson } from '../../support/json.js';
import type { TableAccount } from '../people/class-tables.js';
import type { Change } from './changes.js';
import { giveBack } from './give-back.js';
import { gradeRecord, gradesCsv } from './grade-tables.js';
import type { ReportData } from './report.js';

export interface Results extends ReportData {
  tables: TableAccount[];
  /** Since the last run in this folder. */
  changes: Change[];
}

/** Writes grades.json, grades.csv, the report and the feedback. Gives the content of grades.json. */
export function writeResults(out: string, results: Results, showHidden: boolean): object {
  const { assignment, grades, pairs, files, tables, changes, warnings } = results;
  const feedback = giveBack(out, results, showHidden);
  const students = grades.map((grade, index) => gradeRecord(assignment, grade, feedback[index] ?? ''));
  const similar = pairs.map((pair) => ({
    students: pair.grades.map(({ student }) => student.id),
    katas: pair.katas.map(({ kata, share }) => ({ id: kata.id, share })),
  }));
  const record = { assignment: assignment.id, students, similar, warnings, changes, files, tables };
  // The next run compares itself with grades.json, so it is written last.
  writeWithFolders(join(out, 'grades.csv'), gradesCsv(assignment, grades));
  writeWithFolders(join(out, 'grades.json'), toJson(record));
  return record;
}
