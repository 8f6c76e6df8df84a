import type { DateTime } from 'luxon';
import { columnsOf, filledRows, headerKey, numberIn, type Row, readTable, type Table } from '../../support/csv.js';
import { KataError, type Warn } from '../../support/errors.js';
import { encodeAs, plural } from '../../support/text.js';
import { parseMoment } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { type Keyed, type Person, participantIdIn, peopleIn, platformNumber } from '../people/class-tables.js';
import { studentFinder } from '../people/row-owner.js';
import type { Grade } from '../score/grades.js';

/** The instructor's own export from Canvas or Moodle. */
export interface Gradebook {
  table: Table;
  column: number;
  people: Map<Row, Person>;
  /** Moodle's worksheet says when each student submitted. */
  times: Keyed<DateTime>[];
}

const isCanvas = (header: string[]): boolean =>
  columnsOf(header, ['student']).length > 0 && columnsOf(header, ['id']).length > 0;

/** Moodle translates its headers, so it is known by its first column. */
function isMoodle(header: string[], below: Row[]): boolean {
  const [next] = below.filter(({ cells }) => cells.some(Boolean));
  return (
    header.filter(Boolean).length > 2 &&
    !participantIdIn(header[0] ?? '') &&
    participantIdIn(next?.cells[0] ?? '') !== undefined &&
    next?.cells.length === header.length
  );
}

export function readGradebook(
  path: string,
  columnName: string | undefined,
  assignment: Assignment,
  warn: Warn,
): Gradebook {
  const table = readTable(
    path,
    (header, below) => isCanvas(header) || isMoodle(header, below),
    'the columns of a Canvas gradebook or a Moodle grading worksheet',
    warn,
  );
  const { header } = table;
  const rows = filledRows(table);
  const canvas = isCanvas(header);
  const column = columnName === undefined ? guessColumn(table, canvas, assignment) : namedColumn(table, columnName);
  const listings = new Map(peopleIn(table).map(({ row, value }) => [row, value]));
  const people = new Map(
    rows.flatMap((row) => {
      const listed = listings.get(row);
      const participant = canvas ? undefined : participantIdIn(row.cells[0] ?? '');
      const ids = [...new Set([...(participant ? [platformNumber(participant)] : []), ...(listed?.ids ?? [])])];
      return ids.length > 0 ? [[row, { ids, name: listed?.name ?? '' }] as const] : [];
    }),
  );

  const possible = canvas
    ? rows.find(({ cells }) => headerKey(cells[0] ?? '') === 'pointspossible')?.cells[column]
    : rows[0]?.cells[columnsOf(header, ['maximumgrade'])[0] ?? -1];
  const maximum = numberIn(possible ?? '');
  if (maximum !== undefined && maximum !== assignment.maxScore) {
    warn(
      `${path}: "${header[column]}" is out of ${maximum}, but the assignment has ${plural(assignment.maxScore, 'point')}. Scores are not scaled.`,
    );
  }
  const [timeColumn = -1] = columnsOf(header, ['lastmodifiedsubmission']);
  const times = [...people].flatMap(([{ cells }, { ids }]) => {
    const moment = /\d/.test(cells[timeColumn] ?? '') && parseMoment(cells[timeColumn] ?? '', assignment.zone);
    return typeof moment === 'object' ? [{ ids, place: '', value: moment.time }] : [];
  });
  return { table, column, people, times };
}

/** Canvas adds the assignment's number to its name. */
const nameKey = (header: string): string => headerKey(header.replace(/\(\d+\)\s*$/, ''));

function namedColumn({ header, path }: Table, name: string): number {
  const exact = header.indexOf(name.trim());
  const [near, ...others] = header.flatMap((each, index) => (nameKey(each) === nameKey(name) ? index : []));
  if (exact >= 0 || (near !== undefined && others.length === 0)) return exact >= 0 ? exact : (near ?? 0);
  throw new KataError(`${path} has no one column "${name}". Its columns: ${header.join(', ')}.`);
}

function guessColumn(table: Table, canvas: boolean, { id, title }: Assignment): number {
  const { header, path } = table;
  const wanted = canvas ? [title, id, `${id} ${title}`].map(headerKey) : ['grade'];
  const named = header.flatMap((name, index) => (wanted.includes(nameKey(name)) ? index : []));
  const first = canvas ? Math.max(...columnsOf(header, ['id', 'sisuserid', 'sisloginid', 'section'])) + 1 : 1;
  const students = filledRows(table).filter(({ cells }) => headerKey(cells[0] ?? '') !== 'pointspossible');
  const isOnlyAndEmpty =
    canvas &&
    header.slice(first).filter(Boolean).length === 1 &&
    students.every(({ cells }) => /^(EX)?$/i.test(cells[first] ?? ''));
  const [column, ...others] = named.length === 0 && isOnlyAndEmpty ? [first] : named;
  if (column !== undefined && others.length === 0) return column;
  throw new KataError(
    `Cannot tell which column of ${path} takes the grade. Name it with --column: ${header.slice(first).join(', ')}.`,
  );
}

/** The same bytes, but for the cells of students who have a grade. An excused student stays excused. */
export function fillGradebook({ table, column, people }: Gradebook, grades: Grade[], warn: Warn): Buffer {
  const graded = grades.filter(
    ({ status, adjustment, held }) => held.length === 0 && (status === 'graded' || adjustment !== 0),
  );
  const byStudent = new Map(graded.map((grade) => [grade.student, grade]));
  const ownerOf = studentFinder([...byStudent.keys()]);
  const usesDecimalComma =
    table.delimiter !== ',' && table.rows.some(({ cells }) => cells.some((cell) => /^\d+,\d+$/.test(cell)));
  const placed = new Set<Grade>();
  const rows = table.rows.map((row) => {
    const student = ownerOf(people.get(row)?.ids ?? [], true);
    const grade = student && byStudent.get(student);
    if (!grade) return row.raw;
    placed.add(grade);
    if (row.cells[column]?.toUpperCase() === 'EX') return row.raw;
    return withCell(
      row.raw,
      table.delimiter,
      column,
      usesDecimalComma ? String(grade.score).replace('.', ',') : String(grade.score),
    );
  });
  const absent = graded.filter((grade) => !placed.has(grade)).map(({ student }) => student.id);
  if (absent.length > 0)
    warn(`${table.path} has no row of their own for ${absent.join(', ')}. Enter those grades yourself.`);
  return encodeAs(table.preamble + rows.join(''), table.encoding);
}

function withCell(raw: string, delimiter: string, column: number, value: string): string {
  const [, body = '', ending = ''] = /^([\s\S]*?)([\r\n]*)$/.exec(raw) ?? [];
  const cell = new RegExp(`"(?:[^"]|"")*"(?=[${delimiter}]|$)|[^${delimiter}]*`, 'y');
  const cells: string[] = [];
  for (let at = 0; at <= body.length; at += (cells.at(-1)?.length ?? 0) + 1) {
    cell.lastIndex = at;
    cells.push(cell.exec(body)?.[0] ?? '');
  }
  cells[column] = cells[column]?.startsWith('"') ? `"${value}"` : value;
  return cells.join(delimiter) + ending;
}
