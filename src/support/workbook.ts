import { stringify } from 'csv-stringify/sync';
import readWorkbook from 'read-excel-file/universal';
import { errorMessage, KataError } from './errors.js';

export interface SheetText {
  name: string;
  csv: string;
}

/** The sheets of an .xlsx file that hold anything, each as the CSV that a spreadsheet would save. */
export async function sheetsOf(bytes: Buffer, path: string): Promise<SheetText[]> {
  const sheets = await readWorkbook(new Uint8Array(bytes).buffer).catch((error: unknown) => {
    throw new KataError(`${path} is not a readable .xlsx workbook (${errorMessage(error)}). Save it as .xlsx or CSV.`);
  });
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({
      name: sheet,
      csv: stringify(textsOf(data), { bom: true, record_delimiter: 'windows', quoted_match: /[\r\n]/ }),
    }));
}

const DAY_MS = 86_400_000;

function textsOf(rows: unknown[][]): string[][] {
  // Among times of day, a bare date is midnight.
  const timed = new Set(
    rows.flatMap((row) => row.flatMap((value, at) => (value instanceof Date && value.getTime() % DAY_MS ? at : []))),
  );
  return rows.map((row) => row.map((value, at) => cellText(value, timed.has(at))));
}

function cellText(value: unknown, isTimed: boolean): string {
  // A formula's result carries the noise of binary fractions, which a spreadsheet hides.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  if (!(value instanceof Date)) return String(value ?? '');
  // A workbook's times have no zone. The library gives them as if they were UTC.
  const [date = '', clock = ''] = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString().split(/[T.]/);
  // A time of day alone counts from the workbook's day zero.
  if (value.getUTCFullYear() < 1905) return clock;
  return isTimed ? `${date} ${clock}` : date;
}
