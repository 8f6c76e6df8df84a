import type { DateTime } from 'luxon';
import { columnsOf, filledRows, numberIn, type Row, readTable, type Table } from '../../support/csv.js';
import { KataError, type Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import { parseMoment } from '../../support/times.js';

// The instructor's own tables: the roster, submission times and adjustments.

const ID_COLUMNS = [
  'id',
  'studentid',
  'userid',
  'identifier',
  'participantid',
  'sisuserid',
  'sisid',
  'sid',
  'idnumber',
  'studentnumber',
  'orgdefinedid',
  'sisloginid',
  'username',
  'login',
  'netid',
  'github',
  'githubusername',
  'email',
  'emailaddress',
];
const NAME_COLUMNS = ['name', 'fullname', 'studentname', 'student'];
const TIME_COLUMNS = [
  'submitted',
  'submittedat',
  'submissiontime',
  'submissiondate',
  'lastmodifiedsubmission',
  'timestamp',
  'datetime',
  'createdat',
  'time',
  'date',
];
const POINTS_COLUMNS = ['points', 'adjustment', 'adjust'];
const COMMENT_COLUMNS = ['comment', 'comments', 'note'];

export const ADJUSTMENTS_TEMPLATE = 'id,points,comment\r\n';

export interface Person {
  /** Every id that the table has for them, the main one first. */
  ids: string[];
  name: string;
}

/** A row of a table that is about one student. */
export interface Keyed<Value> {
  ids: string[];
  row?: Row;
  place: string;
  value: Value;
}

/** Moodle writes "Participant 123", in the site's language. */
export const participantIdIn = (cell: string): string | undefined => /^[^\d,;]*[^\d\s,;]\s*(\d+)$/.exec(cell)?.[1];

function idColumnsOf(header: string[]): number[] {
  const named = columnsOf(header, ID_COLUMNS);
  return named.length > 0 || header.length < 2 ? named : columnsOf(header, ['student']);
}

/** A platform's own number is kept apart from other ids: user 102 need not be the student whose id is 102. */
export const platformNumber = (id: string): string => `#${id}`;

export const withoutMark = (id: string): string => id.replace(/^#/, '');

const PLACEHOLDER = /^(n\/?a|none|null|tbd|unknown|[-?.]*)$/i;

function idsIn({ header }: Table, { cells }: Row): string[] {
  const isCanvas = columnsOf(header, ['student', 'section']).length === 2;
  const [canvas] = isCanvas ? columnsOf(header, ['id']) : [];
  return idColumnsOf(header).flatMap((column) => {
    const cell = withoutMark(cells[column] ?? '').replace(/(?<=^\d+)[.,]0+$/, '');
    if (PLACEHOLDER.test(cell)) return [];
    const participant = column === 0 && cell.includes(' ') && participantIdIn(cell);
    return participant || column === canvas ? platformNumber(participant || cell) : cell;
  });
}

function cellIn({ header }: Table, { cells }: Row, keys: string[]): string {
  return cells[columnsOf(header, keys)[0] ?? -1] ?? '';
}

/** The rows that are about a student. Spreadsheets repeat the header on every printed page. */
function keyedRows<Value>(table: Table, read: (row: Row, place: string) => Value): Keyed<Value>[] {
  return filledRows(table)
    .filter(({ cells }) => cells.join() !== table.header.join())
    .map((row) => {
      const place = `${table.path}:${row.line}`;
      return { ids: idsIn(table, row), row, place, value: read(row, place) };
    });
}

function readKeyedTable(path: string, needed: string[], expected: string, warn: Warn): Table {
  const isHeader = (header: string[]): boolean =>
    idColumnsOf(header).length > 0 && (needed.length === 0 || columnsOf(header, needed).length > 0);
  return readTable(path, isHeader, expected, warn);
}

export function peopleIn(table: Table): Keyed<Person>[] {
  const nameIn = (row: Row): string =>
    cellIn(table, row, NAME_COLUMNS) ||
    `${cellIn(table, row, ['firstname', 'givenname', 'first'])} ${cellIn(table, row, ['lastname', 'surname', 'familyname', 'last'])}`.trim();
  const rows = keyedRows(table, nameIn);
  const holders = groupBy(
    rows.flatMap(({ ids, value }) => ids.map((id) => ({ id, name: value }))),
    ({ id }) => id,
  );
  // What several people share, such as a group's address, identifies nobody.
  const isOwn = (id: string, index: number): boolean =>
    index === 0 || new Set(holders.get(id)?.map(({ name }) => name)).size === 1;
  return rows.map((row) => ({ ...row, value: { ids: row.ids.filter(isOwn), name: row.value } }));
}

export function readRoster(path: string, warn: Warn): Person[] {
  const rows = peopleIn(readKeyedTable(path, [], 'the columns "id" and "name"', warn));
  const seen = new Set<string>();
  const people = rows.flatMap(({ place, value: person }) => {
    const id = normalizeId(person.ids[0] ?? '');
    if (!id && !/^points possible$|^$/i.test(person.name))
      warn(`${place}: "${person.name}" has no id, and is left out.`);
    if (id && seen.has(id)) warn(`${place}: the id "${person.ids[0]}" is listed twice. The first row counts.`);
    return id && !seen.has(id) && seen.add(id) ? [person] : [];
  });
  if (people.length === 0) throw new KataError(`${path} lists no students. Check that it is the roster.`);
  return people;
}

export function readTimes(path: string, zone: string, warn: Warn): Keyed<DateTime>[] {
  const table = readKeyedTable(path, TIME_COLUMNS, 'the columns "id" and "submitted"', warn);
  const rows = keyedRows(table, (row, place) => {
    const [date, clock] = [cellIn(table, row, ['date']), cellIn(table, row, ['time'])];
    const written = date && /^\d\d?:/.test(clock) ? `${date} ${clock}` : cellIn(table, row, TIME_COLUMNS);
    if (/^(-|n\/a|)$/i.test(written)) return undefined;
    const moment = parseMoment(written, zone);
    if (typeof moment === 'string') throw new KataError(`${place}: ${moment}`);
    if (moment.precision === 'day')
      throw new KataError(`${place}: "${written}" has no time of day. Write it like 2027-01-15 23:59.`);
    return moment.time;
  });
  return rows.flatMap(({ value, ...row }) => (value ? [{ ...row, value }] : []));
}

export interface Adjustment {
  points: number;
  comment: string;
}

export function readAdjustments(path: string, warn: Warn): Keyed<Adjustment>[] {
  const table = readKeyedTable(
    path,
    [...POINTS_COLUMNS, ...COMMENT_COLUMNS],
    'the columns "id", "points" and "comment"',
    warn,
  );
  return keyedRows(table, (row, place) => {
    const written = cellIn(table, row, POINTS_COLUMNS);
    const points = written ? numberIn(written) : 0;
    if (points === undefined)
      throw new KataError(`${place}: "${written}" is not a number of points. Write it like 2 or -1.5.`);
    if (row.cells.slice(table.header.length).some(Boolean)) {
      throw new KataError(
        `${place}: the row has more cells than the header. Put quotes around a value that holds "${table.delimiter}".`,
      );
    }
    return { points, comment: cellIn(table, row, COMMENT_COLUMNS) };
  });
}
