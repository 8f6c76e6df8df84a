import { headerKey, numberIn } from '../../support/csv.js';
import { KataError } from '../../support/errors.js';
import { hash } from '../../support/hash.js';
import type { Criterion } from '../mark/sheet.js';
import {
  type ClassRow,
  type Intake,
  type Keyed,
  leaveOut,
  readClassTable,
  warnOfUnread,
} from '../people/class-tables.js';

const POINTS_COLUMNS = ['points', 'adjustment', 'adjust'];
const COMMENT_COLUMNS = ['comment', 'comments', 'note'];

/** A criterion with such an id could not have a column of its own. */
export const RESERVED_COLUMNS: string[] = [...POINTS_COLUMNS, ...COMMENT_COLUMNS, 'accept', 'id', 'name', 'student'];

export interface Adjustment {
  points: number;
  comment: string;
  /** The instructor has looked at what holds this grade, and lets it go. */
  isAccepted: boolean;
  marks: { criterion: string; points: number; place: string }[];
  /** It has a number where none is read, and no points. */
  isUnread: boolean;
  /** Changes when the row does. */
  key: string;
}

export const adjustmentsTemplate = (rubric: Criterion[]): string =>
  `${['id', 'points', 'comment', ...rubric.map(({ id }) => id), 'accept'].join(',')}\r\n`;

/** A kata's criterion is `<kata>/<id>`, or just its id or title where no other has the same. */
function columnKeys(criterion: Criterion, rubric: Criterion[]): string[] {
  const short = ({ id, title }: Criterion): string[] => [id.split('/').at(-1) ?? '', title].map(headerKey);
  const others = rubric.filter((other) => other !== criterion).flatMap(short);
  const own = short(criterion).filter((key) => !others.includes(key) && !RESERVED_COLUMNS.includes(key));
  return [headerKey(criterion.id), ...own];
}

export async function readAdjustments(path: string, rubric: Criterion[], intake: Intake): Promise<Keyed<Adjustment>[]> {
  const needed = [
    ...POINTS_COLUMNS,
    ...COMMENT_COLUMNS,
    'accept',
    ...rubric.flatMap((each) => columnKeys(each, rubric)),
  ];
  const expected = 'the columns "id", "points" and "comment"';
  const table = await readClassTable(path, { role: 'adjustments', needed, expected }, intake);
  const [points = -1, comment = -1, accept = -1] = [POINTS_COLUMNS, COMMENT_COLUMNS, ['accept']].map(table.column);
  const criteria = rubric.map((criterion) => ({ criterion, column: table.column(columnKeys(criterion, rubric)) }));
  const long = table.classRows.find(({ row }) => row.cells.slice(table.header.length).some(Boolean));
  if (long) {
    throw new KataError(
      `${long.place}: the row has more cells than the header. Put quotes around a value that holds "${table.delimiter}".`,
    );
  }
  const unread = warnOfUnread(table, intake.warn, ' Points go in "points", or in a column named after a rubric id.');
  const numbered = ({ row }: ClassRow): number[] => unread.filter((at) => numberIn(row.cells[at] ?? ''));
  const [misnamed] = table.classRows.flatMap(numbered);
  if (misnamed !== undefined && [points, ...criteria.map(({ column }) => column)].every((column) => column < 0))
    throw new KataError(`${path} has no "points" column. If "${table.header[misnamed]}" is meant, rename it.`);

  return table.classRows.flatMap((each) => {
    const { place, ids, row } = each;
    const cell = (at: number): string => row.cells[at] ?? '';
    const numberAt = (at: number): number | undefined => {
      if (/^-?$/.test(cell(at))) return undefined;
      const number = numberIn(cell(at));
      if (number === undefined)
        throw new KataError(`${place}: "${cell(at)}" is not a number of points. Write it like 2 or -1.5.`);
      return number;
    };
    const marks = criteria.flatMap(({ criterion, column }) => {
      const mark = numberAt(column);
      if (mark !== undefined && mark < 0)
        throw new KataError(
          `${place}: "${criterion.id}" takes the points earned, from 0 to ${criterion.points}, not ${mark}.`,
        );
      return mark === undefined ? [] : [{ criterion: criterion.id, points: mark, place }];
    });
    if (!/^(yes|y|x|true|1|no|n|false|0|)$/i.test(cell(accept)))
      throw new KataError(`${place}: "accept" takes yes or nothing, not "${cell(accept)}".`);
    const said = { points: numberAt(points) ?? 0, comment: cell(comment), isAccepted: /^[yxt1]/i.test(cell(accept)) };
    const isUnread = said.points === 0 && marks.length === 0 && numbered(each).length > 0;
    if (said.points === 0 && marks.length === 0 && !said.comment && !said.isAccepted && !isUnread) {
      leaveOut(each, 'says nothing');
      return [];
    }
    const key = hash(JSON.stringify([ids, said, marks.map((mark) => mark.points)]));
    return [{ ...each, value: { ...said, marks, isUnread, key } }];
  });
}
