import { createWriteStream, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { isRecord, parseRecord, toJson } from '../../support/json.js';
import { safeFileName } from '../../support/paths.js';
import { readTextIfPresent } from '../../support/text.js';
import { feedbackText } from './feedback.js';
import { gradeRecord, gradesCsv } from './grade-tables.js';
import { type ReportData, reportParts } from './report.js';

/** Writes grades.json, grades.csv, report.html and feedback/. Gives the content of grades.json. */
export async function writeResults(out: string, data: ReportData, showHidden: boolean): Promise<object> {
  const { assignment, grades, pairs, files, warnings } = data;
  removeEarlierFeedback(out);
  mkdirSync(join(out, 'feedback'), { recursive: true });
  const taken = new Set<string>();
  const students = grades.map((grade) => {
    const stem = safeFileName(grade.student.id);
    let name = stem;
    // Some file systems ignore case.
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    writeFileSync(join(out, 'feedback', `${name}.txt`), feedbackText(assignment, grade, showHidden));
    return gradeRecord(assignment, grade, `feedback/${name}.txt`);
  });
  const similar = pairs.map((pair) => ({
    students: pair.grades.map(({ student }) => student.id),
    katas: pair.katas.map(({ kata, share }) => ({ id: kata.id, share })),
  }));
  const record = { assignment: assignment.id, students, similar, warnings, files };
  writeFileSync(join(out, 'grades.json'), toJson(record));
  writeFileSync(join(out, 'grades.csv'), gradesCsv(assignment, grades));
  await pipeline(reportParts(data), createWriteStream(join(out, 'report.html')));
  return record;
}

/** Only the files that the last run wrote: a student may be gone from this one. */
function removeEarlierFeedback(out: string): void {
  const { students } = parseRecord(readTextIfPresent(join(out, 'grades.json')) ?? '') ?? {};
  for (const student of Array.isArray(students) ? students : []) {
    if (isRecord(student) && typeof student.feedback === 'string') {
      rmSync(join(out, 'feedback', basename(student.feedback)), { force: true });
    }
  }
}
