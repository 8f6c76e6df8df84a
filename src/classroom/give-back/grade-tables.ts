import { stringify } from 'csv-stringify/sync';
import { printable } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Grade } from '../score/grades.js';

/** One student in grades.json. */
export function gradeRecord({ maxScore }: Assignment, grade: Grade, feedback: string): object {
  const { student, status, score, late, rawScore, penalty, adjustment, daysLate, submittedAt, marks, notes } = grade;
  const katas = marks.map((mark) => ({ id: mark.kata.id, score: mark.score, maxScore: mark.maxScore }));
  const details = { rawScore, penalty, adjustment, daysLate, submittedAt: submittedAt?.toISO() ?? null, feedback };
  const rubric = grade.hand.criteria.map(({ criterion, points }) => ({
    id: criterion.id,
    points,
    maxPoints: criterion.points,
  }));
  const { id, name, platformId = null, group = null } = student;
  const { held, work } = grade;
  return { id, name, status, score, maxScore, late, katas, notes, ...details, rubric, held, group, platformId, work };
}

/** A leading apostrophe makes a spreadsheet show the rest as text. Some split at semicolons, so those count too. */
export function asText(text: string): string {
  return printable(text)
    .replace(/\s+/g, ' ')
    .replace(/(^|;)(?=[ "]*[=+\-@＝＋－＠])/g, "$1'");
}

export function gradesCsv({ items, rubric, maxScore }: Assignment, grades: Grade[]): string {
  const header = [
    ...['id', 'name', 'status', 'score', 'max score', 'raw score', 'late penalty', 'adjustment', 'late', 'days late'],
    ...items.map(({ kata }) => kata.id),
    ...rubric.map(({ id }) => id),
    ...['notes', 'held', 'group'],
  ];
  const rows = grades.map(({ student, status, score, rawScore, penalty, adjustment, late, daysLate, ...grade }) => [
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
    ...grade.marks.map((mark) => mark.score),
    ...grade.hand.criteria.map(({ points, state }) => points ?? state),
    ...[grade.notes.join(' '), grade.held.join(' '), student.group ?? ''],
  ]);
  // Excel needs the byte-order mark to read UTF-8.
  return stringify([header, ...rows], {
    bom: true,
    record_delimiter: 'windows',
    cast: { string: asText },
    quoted_match: /;/,
  });
}
