import type { DateTime } from 'luxon';
import { KataError } from '../../support/errors.js';
import { dateOrderOf, parseMoment } from '../../support/times.js';
import { type Intake, type Keyed, leaveOut, readClassTable, warnOfUnread } from '../people/class-tables.js';

const TIME_COLUMNS = [
  ...['submitted', 'submittedat', 'submissiontime', 'submissiontimestamp', 'submissiondate', 'lastmodifiedsubmission'],
  ...['timestamp', 'datetime', 'createdat', 'time', 'date'],
];

export async function readTimes(path: string, zone: string, intake: Intake): Promise<Keyed<DateTime>[]> {
  const expected = 'the columns "id" and "submitted"';
  const table = await readClassTable(path, { role: 'times', needed: TIME_COLUMNS, expected }, intake);
  const [whole, date, clock] = [table.column(TIME_COLUMNS), table.column(['date']), table.column(['time'])];
  const cells = table.classRows.map(({ row: { cells } }) =>
    cells[date] && /^\d\d?:/.test(cells[clock] ?? '') ? `${cells[date]} ${cells[clock]}` : (cells[whole] ?? ''),
  );
  const order = dateOrderOf(cells);
  // Among serial numbers with a fraction, a whole one is midnight.
  const areSerial = cells.some((cell) => /^\d+[.,]\d+$/.test(cell));
  warnOfUnread(table, intake.warn);
  return table.classRows.flatMap((row, index) => {
    const written = cells[index] ?? '';
    if (/^(-|n\/a|)$/i.test(written)) {
      leaveOut(row, 'has no time');
      return [];
    }
    const moment = parseMoment(written, zone, order);
    if (typeof moment === 'string') throw new KataError(`${row.place}: ${moment}`);
    if (moment.precision === 'day' && !(areSerial && /^\d+$/.test(written)))
      throw new KataError(`${row.place}: "${written}" has no time of day. Write it like 2027-01-15 23:59.`);
    return [{ ...row, value: moment.time }];
  });
}
