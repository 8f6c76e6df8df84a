import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { writeWithFolders } from '../../support/files.js';
import { isRecord, parseRecord } from '../../support/json.js';
import { makeZip } from '../../support/make-zip.js';
import { safeFileName } from '../../support/paths.js';
import { readTextIfPresent } from '../../support/text.js';
import { type StudentRecord, writeClassRecord, writeWorkRecord } from '../mark/records.js';
import type { Grade } from '../score/grades.js';
import { feedbackText } from './feedback.js';
import { resultOf } from './kata-result.js';
import { classRecord, studentRecord, workRecord } from './marking-records.js';
import { type ReportData, reportParts } from './report.js';
import { studentPage } from './student-page.js';
import { uploadNames } from './upload-names.js';

const [TEXTS, PAGES] = ['feedback', 'feedback-pages'];
const textPath = (stem: string): string => `${TEXTS}/${stem}.txt`;
const pagePath = (stem: string): string => `${PAGES}/${stem}.html`;

/** Writes each student's feedback, feedback.zip, the report and what marking needs. Gives each text's path. */
export function giveBack(out: string, data: ReportData, showHidden: boolean): string[] {
  const { assignment, grades, files, warnings } = data;
  removeEarlierFeedback(out);
  const stems = stemsOf(grades);
  const names = uploadNames(grades, files, stems, (warning) => warnings.push(warning));
  for (const folder of [TEXTS, PAGES]) mkdirSync(join(out, folder), { recursive: true });
  const students: StudentRecord[] = [];
  const recorded = new Set<string>();

  // One student at a time, so that a large class's pages are never in memory together.
  function* pages(): Generator<[string, Buffer]> {
    for (const [index, grade] of grades.entries()) {
      const [stem = '', name] = [stems[index], names[index]];
      const forStudent = grade.marks.map((mark) => resultOf(mark, showHidden));
      const page = Buffer.from(studentPage(assignment, grade, forStudent));
      writeFileSync(join(out, textPath(stem)), feedbackText(assignment, grade, forStudent));
      writeFileSync(join(out, pagePath(stem)), page);
      const forMarker = showHidden ? forStudent : grade.marks.map((mark) => resultOf(mark, true));
      const { key } = grade.hand.markable;
      if (!recorded.has(key)) writeWorkRecord(out, key, workRecord(grade, forMarker));
      recorded.add(key);
      students.push(studentRecord(grade, forMarker));
      if (name) yield [name, page];
    }
  }

  writeWithFolders(join(out, 'feedback.zip'), makeZip(pages()));
  writeClassRecord(out, classRecord(assignment, students));
  writeParts(join(out, 'report.html'), reportParts(data));
  return stems.map(textPath);
}

function writeParts(path: string, parts: Iterable<string>): void {
  const file = openSync(path, 'w');
  try {
    for (const part of parts) writeFileSync(file, part);
  } finally {
    closeSync(file);
  }
}

function stemsOf(grades: Grade[]): string[] {
  const taken = new Set<string>();
  return grades.map(({ student }) => {
    const stem = safeFileName(student.id);
    let name = stem;
    // Some file systems ignore case.
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** Only the files that the last run wrote: a student may be gone from this one. */
function removeEarlierFeedback(out: string): void {
  const { students } = parseRecord(readTextIfPresent(join(out, 'grades.json')) ?? '') ?? {};
  for (const student of Array.isArray(students) ? students : []) {
    if (!isRecord(student) || typeof student.feedback !== 'string') continue;
    const stem = basename(student.feedback, '.txt');
    for (const path of [textPath(stem), pagePath(stem)]) rmSync(join(out, path), { force: true });
  }
}
