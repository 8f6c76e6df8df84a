import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toJson } from '../../support/json.js';
import { giveBack } from './give-back.js';
import { gradeRecord, gradesCsv } from './grade-tables.js';
import type { ReportData } from './report.js';

/** Writes grades.json, grades.csv, the report and the feedback. Gives the content of grades.json. */
export async function writeResults(out: string, data: ReportData, showHidden: boolean): Promise<object> {
  const { assignment, grades, pairs, files, warnings } = data;
  const feedback = await giveBack(out, data, showHidden);
  const students = grades.map((grade, index) => gradeRecord(assignment, grade, feedback[index] ?? ''));
  const similar = pairs.map((pair) => ({
    students: pair.grades.map(({ student }) => student.id),
    katas: pair.katas.map(({ kata, share }) => ({ id: kata.id, share })),
  }));
  const record = { assignment: assignment.id, students, similar, warnings, files };
  writeFileSync(join(out, 'grades.json'), toJson(record));
  writeFileSync(join(out, 'grades.csv'), gradesCsv(assignment, grades));
  return record;
}
