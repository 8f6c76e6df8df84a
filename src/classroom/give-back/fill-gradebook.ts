import { numberIn, type Row } from '../../support/csv.js';
import type { Warn } from '../../support/errors.js';
import { html } from '../../support/html.js';
import { groupBy } from '../../support/lists.js';
import { rounded } from '../../support/numbers.js';
import { encodeAs, plural, whoIs } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { leaveOut } from '../people/class-tables.js';
import { withoutMark } from '../people/directory.js';
import { namesDiffer } from '../people/names.js';
import type { Finder } from '../people/row-owner.js';
import { doubt, type Student } from '../people/student.js';
import type { Grade } from '../score/grades.js';
import { feedbackSummary } from './feedback.js';
import { type Gradebook, isBlank, isExcused } from './gradebook.js';

export type Placed = Map<Student, Gradebook['people']>;

/** Each student's rows. What the platform doubts about a student, or a row that is not one student's, holds them. */
export function placeRows({ people, isWorksheet }: Gradebook, finder: Finder): Placed {
  const owned = people.flatMap((person) => {
    const [student, ...others] = finder.exactly(person.ids);
    if (!student || others.length > 0) {
      leaveOut(person, student ? 'could be several students' : 'is of someone who handed nothing in');
      for (const each of student ? [student, ...others] : [])
        doubt(each, `${person.place} could be the row of several students.`);
      return [];
    }
    person.account.student = student.id;
    if (isWorksheet) student.participantId = withoutMark(person.ids[0] ?? '');
    for (const text of person.facts?.doubts ?? []) doubt(student, text);
    return [{ student, person }];
  });
  const placed: Placed = new Map();
  for (const [student, own] of groupBy(owned, (each) => each.student)) {
    const rows = own.map(({ person }) => person);
    if (rows.some(({ name }) => namesDiffer(name, rows[0]?.name)))
      doubt(
        student,
        `The gradebook has rows of different people for this student: ${rows.map(({ place }) => place).join(', ')}.`,
      );
    placed.set(student, rows);
  }
  return placed;
}

/** The same bytes, but for the cells of students who have a grade that is not held. An excused student stays excused. */
export function fillGradebook(
  gradebook: Gradebook,
  placed: Placed,
  grades: Grade[],
  assignment: Assignment,
  warn: Warn,
): Buffer {
  const { table, column, feedbackColumn, maximum, scale } = gradebook;
  const usesDecimalComma = table.rows.some(({ cells }) => cells.some((cell) => /^\d+,\d\d?$|^\d+,\d{4,}$/.test(cell)));
  const filled = new Map<Row, string>();
  const found: Record<'absent' | 'replaced' | 'left' | 'kept' | 'over', string[]> = {
    absent: [],
    replaced: [],
    left: [],
    kept: [],
    over: [],
  };

  for (const grade of grades) {
    const { student, status, adjustment, held, hand } = grade;
    const hasGrade = status === 'graded' || adjustment !== 0 || hand.total !== 0;
    const score = rounded(grade.score * scale);
    if (hasGrade && held.length === 0 && !placed.has(student)) found.absent.push(student.id);
    for (const person of placed.get(student) ?? []) {
      const { row } = person;
      const before = row.cells[column] ?? '';
      const reason = held.length > 0 ? 'is held' : !hasGrade ? `is ${status}` : isExcused(before) && 'is excused';
      if (reason) {
        if (!isBlank(before) && !isExcused(before)) found.left.push(`${whoIs(student)} has ${before}`);
        leaveOut(person, `is kept as it was: the student ${reason}`);
        continue;
      }
      if (!isBlank(before) && numberIn(before) !== score)
        found.replaced.push(`${whoIs(student)} from ${before} to ${score}`);
      if (gradebook.isWorksheet && score > (maximum ?? score)) found.over.push(student.id);
      const cells = new Map([[column, usesDecimalComma ? String(score).replace('.', ',') : String(score)]]);
      const comment = row.cells[feedbackColumn];
      // Text that kata wrote in an earlier round is brought up to date. A person's is not.
      if (comment && !/^(<p>)?Score: [\d.]+ of /.test(comment)) found.kept.push(student.id);
      else if (feedbackColumn >= 0) cells.set(feedbackColumn, asHtml(feedbackSummary(assignment, grade)));
      filled.set(row, withCells(row.raw, table.delimiter, cells));
    }
  }

  const { absent, replaced, left, kept, over } = found;
  const { path } = table;
  if (absent.length > 0) warn(`${path} has no row of their own for ${absent.join(', ')}. Enter those grades yourself.`);
  if (replaced.length > 0)
    warn(
      `${path} had ${plural(replaced.length, 'grade')} already that the filled copy overwrites: ${replaced.join('; ')}.`,
    );
  if (left.length > 0)
    warn(`${path} keeps the existing grades of those who get none from this run: ${left.join('; ')}.`);
  if (kept.length > 0) warn(`${path} has feedback already for ${kept.join(', ')}, which is kept in place of kata's.`);
  if (over.length > 0) warn(`Moodle skips a grade above the maximum, so ${over.join(', ')} would get none.`);
  return encodeAs(table.preamble + table.rows.map((row) => filled.get(row) ?? row.raw).join(''), table.encoding);
}

/** Moodle shows the comment as HTML. In ASCII, it fits a worksheet of any encoding. */
const asHtml = (text: string): string =>
  html`${text}`.markup.replace(/[^\0-\x7f]/gu, (letter) => `&#${letter.codePointAt(0)};`).replaceAll('\n', '<br>');

function withCells(raw: string, delimiter: string, values: Map<number, string>): string {
  const [, body = '', ending = ''] = /^([\s\S]*?)([\r\n]*)$/.exec(raw) ?? [];
  const cell = new RegExp(`"(?:[^"]|"")*"(?=[${delimiter}]|$)|[^${delimiter}]*`, 'y');
  const cells: string[] = [];
  for (let at = 0; at <= body.length; at += (cells.at(-1)?.length ?? 0) + 1) {
    cell.lastIndex = at;
    cells.push(cell.exec(body)?.[0] ?? '');
  }
  for (const [column, value] of values) {
    const isQuoted = cells[column]?.startsWith('"') || value.includes(delimiter) || value.includes(' ');
    cells[column] = isQuoted ? `"${value}"` : value;
  }
  return cells.join(delimiter) + ending;
}
