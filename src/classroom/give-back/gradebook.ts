import { headerKey, readTable } from '../../support/csv.js';
import { KataError } from '../../support/errors.js';
import { plural } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import {
  type ClassTable,
  classTableOf,
  type Intake,
  idColumnsOf,
  leaveOut,
  participantIdIn,
} from '../people/class-tables.js';
import { platformNumber } from '../people/directory.js';
import { type Listed, peopleIn } from '../people/roster.js';
import type { Settings } from '../results-folder.js';
import { FORMATS, type Format, moodleWorksheet } from './gradebook-formats.js';
import { type Facts, factsIn } from './moodle-worksheet.js';

/** The instructor's own export from their platform. */
export interface Gradebook {
  table: ClassTable;
  column: number;
  /** Moodle's, or -1. */
  feedbackColumn: number;
  isWorksheet: boolean;
  maximum: number | undefined;
  /** What a score is multiplied by. */
  scale: number;
  people: (Listed & { facts?: Facts | undefined })[];
}

/** What platforms put in the cell of a student who has no grade. */
export const isBlank = (cell = ''): boolean =>
  /^(-|needs (grading|marking).*|in progress.*|ready to post|)$/i.test(cell);

export const isExcused = (cell = ''): boolean => /^(EX|excused|exempt(ed)?)$/i.test(cell);

export async function readGradebook(
  path: string,
  { column: name, scale }: Settings,
  assignment: Assignment,
  intake: Intake,
): Promise<Gradebook> {
  const hasColumn = (header: string[]): boolean => name !== undefined && header.includes(name.trim());
  const saved = await readTable(
    path,
    (header, below) =>
      FORMATS.some(({ matches }) => matches(header, below)) || (hasColumn(header) && idColumnsOf(header).length > 0),
    'the columns of a gradebook from Canvas, Moodle, Blackboard or Brightspace, or an id and the column that --column names',
    intake.warn,
  );
  const table = classTableOf(saved, 'gradebook', intake);
  const format = FORMATS.find(({ matches }) => matches(table.header, table.rows));
  const isWorksheet = format === moodleWorksheet;
  const column = name === undefined ? guessColumn(table, format, assignment) : namedColumn(table, format, name);
  table.markRead(column);
  if (isWorksheet) table.markRead(0);
  const facts = isWorksheet ? factsIn(table, assignment, intake.warn) : undefined;
  const feedbackColumn = isWorksheet ? table.column(['feedbackcomments']) : -1;
  table.unread('is kept as it was');

  const people = peopleIn(table.classRows).flatMap((person) => {
    const participant = isWorksheet ? participantIdIn(person.row.cells[0] ?? '') : undefined;
    const others = person.ids.filter((id) => id !== person.row.cells[0]);
    const ids = participant ? [...new Set([platformNumber(participant), ...others])] : person.ids;
    if (ids.length === 0) leaveOut(person, 'has no id');
    return ids.length > 0 ? [{ ...person, ids, facts: facts?.get(person.row) }] : [];
  });

  const maximum = format?.maximumOf(table, column);
  const { maxScore } = assignment;
  const title = `${path}: "${table.header[column]}"`;
  if (scale && !(maximum && maxScore))
    throw new KataError(`${title} has no maximum to scale to. Leave out --scale, or use --forget scale.`);
  if (!scale && maximum !== undefined && maximum !== maxScore) {
    intake.warn(
      `${title} is out of ${maximum}, but the assignment has ${plural(maxScore, 'point')}. Scores are not scaled: add --scale to scale them.`,
    );
  }
  return {
    table,
    column,
    feedbackColumn,
    isWorksheet,
    maximum,
    scale: scale && maximum ? maximum / maxScore : 1,
    people,
  };
}

const namesOf = ({ header }: ClassTable, format: Format | undefined): (string | undefined)[] =>
  header.map((_, column) => format?.nameOf(header, column));

const where = (names: (string | undefined)[], keys: string[]): number[] =>
  names.flatMap((name, index) => (name !== undefined && keys.includes(headerKey(name)) ? index : []));

function namedColumn(table: ClassTable, format: Format | undefined, name: string): number {
  const { header, path } = table;
  if (header.includes(name.trim())) return header.indexOf(name.trim());
  const keys = [name, name.replace(/\(\d+\)\s*$/, '')].map(headerKey);
  const [column, another] = new Set([...where(header, keys), ...where(namesOf(table, format), keys)]);
  if (column !== undefined && another === undefined) return column;
  throw new KataError(`${path} has no one column "${name}". Its columns: ${header.join(', ')}.`);
}

function guessColumn(table: ClassTable, format: Format | undefined, { id, title }: Assignment): number {
  const { header, path, classRows } = table;
  const names = namesOf(table, format);
  const named = where(names, format === moodleWorksheet ? ['grade'] : [title, id, `${id} ${title}`].map(headerKey));
  const all = names.flatMap((name, index) => (name === undefined ? [] : index));
  const isEmpty = (column: number): boolean =>
    classRows.every(({ row }) => isBlank(row.cells[column]) || isExcused(row.cells[column]));
  const [column, ...others] = named.length === 0 && all.every(isEmpty) ? all : named;
  if (column !== undefined && others.length === 0) return column;
  const choices = all.length > 0 ? all.map((index) => header[index]) : header.slice(1);
  throw new KataError(
    `Cannot tell which column of ${path} takes the grade. Name it with --column: ${choices.join(', ')}.`,
  );
}
