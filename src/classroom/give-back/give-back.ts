import { createWriteStream, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { Zip, ZipDeflate } from 'fflate';
import { writeWithFolders } from '../../support/files.js';
import { isRecord, parseRecord } from '../../support/json.js';
import { safeFileName } from '../../support/paths.js';
import { readTextIfPresent } from '../../support/text.js';
import { writeClassRecord, writeWorkRecord } from '../mark/records.js';
import type { Grade } from '../score/grades.js';
import { feedbackText } from './feedback.js';
import { resultOf } from './kata-result.js';
import { classRecord, studentRecord, workRecord } from './marking-records.js';
import { type ReportData, reportParts } from './report.js';
import { studentPage } from './student-page.js';
import { uploadNames } from './upload-names.js';

const textPath = (stem: string): string => `feedback/${stem}.txt`;
const pagePath = (stem: string): string => `feedback-pages/${stem}.html`;

/** Writes each student's feedback, feedback.zip, the report and what marking needs. Gives each text's path. */
export async function giveBack(out: string, data: ReportData, showHidden: boolean): Promise<string[]> {
  const { assignment, grades, files, warnings } = data;
  removeEarlierFeedback(out);
  const stems = stemsOf(grades);
  const names = uploadNames(grades, files, stems, (warning) => warnings.push(warning));
  // Compressed as they come, so that a large class's pages are never in memory together.
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const recorded = new Set<string>();

  const students = grades.map((grade, index) => {
    const [stem = '', name] = [stems[index], names[index]];
    const forStudent = grade.marks.map((mark) => resultOf(mark, showHidden));
    const page = Buffer.from(studentPage(assignment, grade, forStudent));
    writeWithFolders(join(out, textPath(stem)), feedbackText(assignment, grade, forStudent));
    writeWithFolders(join(out, pagePath(stem)), page);
    if (name) {
      const entry = new ZipDeflate(name, { level: 1, mem: 4 });
      zip.add(entry);
      entry.push(page, true);
    }
    const forMarker = grade.marks.map((mark) => resultOf(mark, true));
    const { key } = grade.hand.markable;
    if (!recorded.has(key)) writeWorkRecord(out, key, workRecord(grade, forMarker));
    recorded.add(key);
    return studentRecord(grade, forMarker);
  });

  zip.end();
  writeFileSync(join(out, 'feedback.zip'), Buffer.concat(chunks));
  writeClassRecord(out, classRecord(assignment, students));
  await pipeline(reportParts(data), createWriteStream(join(out, 'report.html')));
  return stems.map(textPath);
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
