import { stringify } from 'csv-stringify/sync';
import { printable } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Grade } from '../score/grades.js';

/** One student in grades.json. */
export function gradeRecord({ maxScore }: Assignment, grade: Grade, feedback: string): object {
  const { student, status, score, late, rawScore, penalty, adjustment, daysLate, submittedAt, marks, notes } = grade;
  const katas = marks.map((mark) => ({ id: mark.kata.id, score: mark.score, maxScore: mark.maxScore }));
  const details = { rawScore, penalty, adjustment, daysLate, submittedAt: submittedAt?.toISO() ?? null, feedback };
  return { id: student.id, name: student.name, status, score, maxScore, late, katas, notes, ...details };
}

/** A leading apostrophe makes a spreadsheet show the rest as text. Some split at semicolons, so those count too. */
export function asText(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/(^|;)(?=[ "]*[=+\-@＝＋－＠])/g, "$1'");
}

export function gradesCsv({ items, maxScore }: Assignment, grades: Grade[]): string {
  const header = [
    'id',
    'name',
    'status',
    'score',
    'max score',
    'raw score',
    'late penalty',
    'adjustment',
    'late',
    'days late',
  ];
  const rows = grades.map(({ student, status, score, rawScore, penalty, adjustment, late, daysLate, marks, notes }) => [
    ...[
      student.id,
      student.name,
      status,
      score,
      maxScore,
      rawScore,
      penalty,
      adjustment,
      late ? 'yes' : 'no',
      daysLate,
    ],
    ...marks.map((mark) => mark.score),
    notes.join(' '),
  ]);
  // Excel needs the byte-order mark to read UTF-8.
  return stringify([[...header, ...items.map(({ kata }) => kata.id), 'notes'], ...rows], {
    bom: true,
    record_delimiter: 'windows',
    cast: { string: asText },
    quoted_match: /;/,
  });
}
