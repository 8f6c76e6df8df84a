import { type Info, parse } from 'csv-parse/sync';
import { errorMessage, KataError, type Warn } from './errors.js';
import { decodeAs, detectEncoding, type Encoding, encodingDoubt, readBytes } from './text.js';
import { isZip } from './zip.js';

export interface Row {
  cells: string[];
  line: number;
  /** The row exactly as saved, with its line ending. */
  raw: string;
}

export interface Table {
  path: string;
  encoding: Encoding;
  delimiter: string;
  /** All that is saved above the first row: a byte-order mark, a title, the header. */
  preamble: string;
  header: string[];
  /** Empty ones too, so that the file can be written back as it was. */
  rows: Row[];
}

type IsHeader = (header: string[], below: Row[]) => boolean;

const DELIMITERS = [',', ';', '\t', '|'];
const MAX_ROWS_ABOVE_HEADER = 20;
const OLD_WORKBOOK_MARK = 'd0cf11e0';

/** A header, for comparing: "Student_ID " and "student id" are one. */
export function headerKey(header: string): string {
  return header
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/**
 * Reads a table as spreadsheets save it: as .xlsx, or in any common encoding, with any common delimiter, below a title.
 * `isHeader` is given each early row, and the rows below it; `expected` describes the header for an error.
 */
export async function readTable(path: string, isHeader: IsHeader, expected: string, warn: Warn): Promise<Table> {
  const bytes = readBytes(path);
  if (bytes.toString('hex', 0, 4) === OLD_WORKBOOK_MARK)
    throw new KataError(`${path} is an old or locked workbook. Save it as .xlsx or CSV, without a password.`);
  const needsHeader = new KataError(`${path} needs a header row with ${expected}.`);
  if (isZip(bytes)) {
    const sheets = await (await import('./workbook.js')).sheetsOf(bytes, path);
    const tables = sheets.map(({ csv }) => tableIn(csv, { path, encoding: 'utf-8' }, isHeader, [',']));
    const at = tables.findIndex(Boolean);
    const [table, others] = [tables[at], sheets.filter((_, index) => index !== at).map(({ name }) => `"${name}"`)];
    if (!table) throw needsHeader;
    if (others.length > 0) warn(`${path}: only the sheet "${sheets[at]?.name}" is read, not ${others.join(', ')}.`);
    return table;
  }
  const doubt = encodingDoubt(bytes);
  if (doubt) warn(`${path} ${doubt}. Save it as "CSV UTF-8".`);
  const encoding = detectEncoding(bytes);
  const table = tableIn(decodeAs(bytes, encoding), { path, encoding }, isHeader, DELIMITERS);
  if (!table) throw needsHeader;
  return table;
}

function tableIn(
  saved: string,
  { path, encoding }: Pick<Table, 'path' | 'encoding'>,
  isHeader: IsHeader,
  delimiters: string[],
): Table | undefined {
  const [, mark = '', text = ''] = /^(\uFEFF*)([\s\S]*)/.exec(saved) ?? [];
  let failure: string | undefined;
  const possible = delimiters.filter((delimiter, index) => index === 0 || text.includes(delimiter));
  const readings = possible.flatMap((delimiter) => {
    try {
      const rows = parseRows(text, delimiter);
      const at = rows
        .slice(0, MAX_ROWS_ABOVE_HEADER)
        .findIndex(({ cells }, index) => isHeader(cells, rows.slice(index + 1)));
      const preamble =
        mark +
        rows
          .slice(0, at + 1)
          .map(({ raw }) => raw)
          .join('');
      return at < 0
        ? []
        : [{ path, encoding, delimiter, preamble, header: rows[at]?.cells ?? [], rows: rows.slice(at + 1) }];
    } catch (error) {
      failure ??= errorMessage(error);
      return [];
    }
  });
  const [widest] = readings.sort((a, b) => b.header.length - a.header.length);
  if (!widest && failure) throw new KataError(`${path} is not valid CSV: ${failure}. Mend it.`);
  return widest;
}

function parseRows(text: string, delimiter: string): Row[] {
  const bytes = Buffer.from(text);
  const records = parse(bytes, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    info: true,
    relax_column_count: true,
    relax_quotes: true,
  }) as unknown as { record: string[]; info: Info }[];
  let line = 1;
  return records.map(({ record, info }, index) => {
    const raw = bytes.toString(
      'utf8',
      records[index - 1]?.info.bytes ?? 0,
      index + 1 < records.length ? info.bytes : undefined,
    );
    const row = { cells: record.map(cleanCell), line, raw };
    line += raw.match(/\r\n|\n|\r/g)?.length ?? 0;
    return row;
  });
}

/** Without padding, invisible characters, and the wrappers with which spreadsheets keep text as text. */
function cleanCell(cell: string): string {
  const visible = cell
    .replace(/[\u200B\u200E\u200F\uFEFF]/g, '')
    .replace(/\u00A0/g, ' ')
    .trim()
    .normalize('NFC');
  return visible.replace(/^=?"(.*)"$/, '$1').replace(/^'(?=\d)/, '');
}

/** The indexes of the columns with one of these keys, in the order of the keys. */
export function columnsOf(header: string[], keys: readonly string[]): number[] {
  return keys.flatMap((key) => header.flatMap((name, index) => (headerKey(name) === key ? index : [])));
}

export function filledRows({ rows }: Table): Row[] {
  return rows.filter(({ cells }) => cells.some((cell) => /[\p{L}\p{N}]/u.test(cell)));
}

/** A number with a decimal point or comma. Undefined for anything else. */
export function numberIn(cell: string): number | undefined {
  const plain = cell.normalize('NFKC').replace('\u2212', '-').replace(',', '.');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d\d?)?$/i.test(plain) ? Number(plain) : undefined;
}
