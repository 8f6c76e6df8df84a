import { columnsOf, filledRows, headerKey, numberIn, type Row, type Table } from '../../support/csv.js';
import { idColumnsOf, isCanvas, participantIdIn } from '../people/class-tables.js';

/** What sets one platform's export apart. */
export interface Format {
  matches(header: string[], below: Row[]): boolean;
  /** The assignment's name in a column's header, if the column can take a score. */
  nameOf(header: string[], column: number): string | undefined;
  maximumOf(table: Table, column: number): number | undefined;
}

const has = (header: string[], ...keys: string[]): boolean => columnsOf(header, keys).length > 0;

const byHeader = (name: RegExp, maximum?: RegExp): Pick<Format, 'nameOf' | 'maximumOf'> => ({
  nameOf: (header, column) => name.exec(header[column] ?? '')?.[1],
  maximumOf: ({ header }, column) => numberIn(maximum?.exec(header[column] ?? '')?.[1] ?? ''),
});

const canvas: Format = {
  matches: (header) => isCanvas(header) || (has(header, 'student') && has(header, 'id')),
  nameOf(header, column) {
    const last = Math.max(...columnsOf(header, ['id', 'sisuserid', 'sisloginid', 'section']));
    return column > last ? header[column]?.replace(/\(\d+\)\s*$/, '') || undefined : undefined;
  },
  maximumOf: (table, column) =>
    numberIn(table.rows.find(({ cells }) => headerKey(cells[0] ?? '') === 'pointspossible')?.cells[column] ?? ''),
};

const blackboard: Format = {
  matches: (header) => has(header, 'username') && header.some((name) => /\[Total Pts:|\|\d+$/i.test(name)),
  ...byHeader(
    /^(?!(?:Weighted )?Total \[)(.+?) ?(?:\[Total Pts: [\d.,]+(?: Score)?\] ?(?:\|\d+)?|(?<!\] ?)\|\d+)$/i,
    /Total Pts: ([\d.,]+)/i,
  ),
};

const brightspace: Format = {
  matches: (header) =>
    idColumnsOf(header).length > 0 &&
    (has(header, 'endoflineindicator') || header.some((name) => / Points Grade\b/i.test(name))),
  ...byHeader(/^(.+) Points Grade\b/i, /MaxPoints:\s*([\d.,]+)/i),
};

const moodleGraderReport: Format = {
  matches: (header) => idColumnsOf(header).length > 0 && header.some((name) => / \(Real\)$/i.test(name)),
  ...byHeader(/^(?!.* total \()(?:[\w ]+: )?(.+) \(Real\)$/i),
};

/** Moodle translates its headers, so the worksheet is known by its first column. */
export const moodleWorksheet: Format = {
  matches(header, below) {
    const next = below.find(({ cells }) => cells.some(Boolean));
    return (
      header.filter(Boolean).length > 2 &&
      !participantIdIn(header[0] ?? '') &&
      /^.{4}/.test(next?.cells[0]?.replace(/\s*\d+$/, '') ?? '') &&
      participantIdIn(next?.cells[0] ?? '') !== undefined &&
      next?.cells.length === header.length
    );
  },
  nameOf: (header, column) => (headerKey(header[column] ?? '') === 'grade' ? 'grade' : undefined),
  // In any language, the maximum is in the column after the grade.
  maximumOf: (table, column) =>
    numberIn(filledRows(table)[0]?.cells[columnsOf(table.header, ['maximumgrade'])[0] ?? column + 1] ?? ''),
};

/** The loosest goes last. */
export const FORMATS: Format[] = [canvas, blackboard, brightspace, moodleGraderReport, moodleWorksheet];
