import { columnsOf, filledRows, type Row, readTable, type Table } from '../../support/csv.js';
import type { Warn } from '../../support/errors.js';
import { platformNumber, withoutMark } from './directory.js';

// What all of the instructor's tables share: each row is about a student, and each row and column is accounted for.

const ID_COLUMNS = [
  ...['id', 'studentid', 'userid', 'identifier', 'participantid', 'sisuserid', 'sisid', 'sid', 'idnumber'],
  ...['studentnumber', 'orgdefinedid', 'rosteridentifier', 'sisloginid', 'username', 'login', 'netid', 'github'],
  ...['githubusername', 'email', 'emailaddress', 'studentrepositoryname'],
];
const NAME_COLUMNS = ['name', 'fullname', 'studentname', 'student'];
const FIRST_NAME_COLUMNS = ['firstname', 'givenname', 'first'];
const LAST_NAME_COLUMNS = ['lastname', 'surname', 'familyname', 'last'];

export interface Fate {
  used: boolean;
  reason?: string;
}

/** What became of a table, as grades.json has it. */
export interface TableAccount {
  path: string;
  role: string;
  columns: ({ name: string } & Fate)[];
  rows: ({ line: number; student: string | null } & Fate)[];
}

/** Where a run gathers what it has to say about its inputs. */
export interface Intake {
  warn: Warn;
  tables: TableAccount[];
}

/** Something that is said about one student. */
export interface Keyed<Value> {
  ids: string[];
  name?: string;
  place: string;
  value: Value;
  account?: TableAccount['rows'][number];
}

export interface ClassRow extends Required<Keyed<undefined>> {
  row: Row;
}

export interface ClassTable extends Table {
  classRows: ClassRow[];
  /** The first column with one of these keys, or -1. It counts as read from then on. */
  column(keys: readonly string[]): number;
  markRead(column: number): void;
  /** The columns that hold values and were not read. Each is given `reason`. */
  unread(reason: string): number[];
}

/** Moodle writes "Participant 123", in the site's language. */
export const participantIdIn = (cell: string): string | undefined => /^[^\d,;]*[^\d\s,;]\s*(\d+)$/.exec(cell)?.[1];

export function idColumnsOf(header: string[]): number[] {
  const named = columnsOf(header, ID_COLUMNS);
  return named.length > 0 || header.length < 2 ? named : columnsOf(header, ['student']);
}

export const isCanvas = (header: string[]): boolean =>
  [['student', 'lastname'], ['id'], ['section']].every((keys) => columnsOf(header, keys).length > 0) &&
  (columnsOf(header, ['student']).length > 0 || header[0] === 'LastName');

const PLACEHOLDER = /^(n\/?a|none|null|tbd|unknown|[-?.]*)$/i;

export function classTableOf(table: Table, role: string, { tables }: Intake): ClassTable {
  const { header, path } = table;
  const read = new Set<number>(idColumnsOf(header));
  const idColumns = [...read];
  const column = (keys: readonly string[]): number => {
    const [found = -1] = columnsOf(header, keys);
    read.add(found);
    return found;
  };
  const [full = -1, first = -1, last = -1] = [NAME_COLUMNS, FIRST_NAME_COLUMNS, LAST_NAME_COLUMNS].map(column);
  const canvas = isCanvas(header) ? column(['id']) : -1;
  const idIn = (cells: string[], at: number): string[] => {
    const cell = withoutMark(cells[at] ?? '').replace(/(?<=^\d+)[.,]0+$/, '');
    if (PLACEHOLDER.test(cell)) return [];
    const participant = at === 0 && cell.includes(' ') && participantIdIn(cell);
    return [participant || at === canvas ? platformNumber(participant || cell) : cell];
  };

  const rows = filledRows(table).map((row): ClassRow => {
    const { cells, line } = row;
    return {
      row,
      ids: idColumns.flatMap((at) => idIn(cells, at)),
      name: (!idColumns.includes(full) && cells[full]) || `${cells[first] ?? ''} ${cells[last] ?? ''}`.trim(),
      place: `${path}:${line}`,
      value: undefined,
      account: { line, student: null, used: true },
    };
  });
  // Spreadsheets repeat the header on every printed page.
  const isHeading = ({ row: { cells } }: ClassRow): boolean =>
    cells.join() === header.join() || /^points possible$/i.test(cells[0] ?? '');
  for (const row of rows.filter(isHeading)) leaveOut(row, 'is a heading');
  const classRows = rows.filter((row) => !isHeading(row));
  const account: TableAccount = { path, role, columns: [], rows: rows.map((row) => row.account) };
  tables.push(account);

  return {
    ...table,
    classRows,
    column,
    markRead: (at) => void read.add(at),
    unread(reason) {
      const width = classRows.reduce((most, { row }) => Math.max(most, row.cells.length), header.length);
      const all = Array.from({ length: width }, (_, at) => at);
      const unread = all.filter((at) => !read.has(at) && classRows.some(({ row }) => row.cells[at]));
      account.columns = all.map((at) => ({
        name: columnName(table, at),
        used: read.has(at),
        ...(!read.has(at) && { reason: unread.includes(at) ? reason : 'is empty' }),
      }));
      return unread;
    },
  };
}

const columnName = ({ header }: Table, at: number): string => header[at] || `column ${at + 1}`;

export function leaveOut({ account }: Pick<Keyed<unknown>, 'account'>, reason: string): void {
  if (account) Object.assign(account, { used: false, reason });
}

/** `needed` are keys of which the header must have one, beside an id. */
export async function readClassTable(
  path: string,
  { role, needed, expected }: { role: string; needed?: string[]; expected: string },
  intake: Intake,
): Promise<ClassTable> {
  const isHeader = (header: string[]): boolean =>
    idColumnsOf(header).length > 0 && (!needed || columnsOf(header, needed).length > 0);
  return classTableOf(await readTable(path, isHeader, expected, intake.warn), role, intake);
}

/** Names the columns that hold values and were not read, and gives them. */
export function warnOfUnread(table: ClassTable, warn: Warn, advice = ''): number[] {
  const unread = table.unread('is not a column that kata reads');
  const names = unread.map((at) => `"${columnName(table, at)}"`).join(', ');
  if (unread.length > 0) warn(`${table.path}: ${names} ${unread.length > 1 ? 'are' : 'is'} not read.${advice}`);
  return unread;
}
