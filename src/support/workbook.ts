import { stringify } from 'csv-stringify/sync';
import readWorkbook from 'read-excel-file/universal';
import { KataError } from './errors.js';
import { makeZip } from './make-zip.js';
import { causeOf, openZip } from './zip.js';

export interface SheetText {
  name: string;
  csv: string;
}

/** The sheets of an .xlsx file that hold anything, each as the CSV that a spreadsheet would save. */
export async function sheetsOf(bytes: Buffer, path: string): Promise<SheetText[]> {
  const sheets = await withErrorsAsText(bytes)
    .then((whole) => readWorkbook(whole.buffer))
    .catch((error: unknown) => {
      throw new KataError(`${path} is not a readable .xlsx workbook (${causeOf(error)}). Save it as .xlsx or CSV.`);
    });
  return sheets
    .filter(({ data }) => data.length > 0)
    .map(({ sheet, data }) => ({
      name: sheet,
      csv: stringify(textsOf(data), { bom: true, record_delimiter: 'windows', quoted_match: /[\r\n]/ }),
    }));
}

/** The library reads a cell such as #REF! as empty, which would pass for "no points". */
async function withErrorsAsText(bytes: Buffer): Promise<Uint8Array<ArrayBuffer>> {
  const parts: [string, string][] = [];
  for (const { path, read } of (await openZip(bytes, 'it')).entries.filter((each) => /\.(xml|rels)$/.test(each.path)))
    parts.push([path, String(await read()).replace(/(<(?:\w+:)?c\s[^<>]*?\bt=)"e"/g, '$1"str"')]);
  return new Uint8Array(makeZip(parts));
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
