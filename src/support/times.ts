import { DateTime, type TokenParser } from 'luxon';
import { splitZone, zoneNamed } from './zones.js';

const DATES = [
  'yyyy-M-d',
  'yyyy/M/d',
  'yyyy.M.d',
  'd.M.yyyy',
  'd MMMM yyyy',
  'd MMM yyyy',
  'd-MMM-yyyy',
  'd-MMM-yy',
  'MMMM d yyyy',
  'MMM d yyyy',
];
const CLOCKS = ['H:mm', 'H:mm:ss', 'H:mm:ss.u', 'h:mm a', 'h:mm:ss a', 'hmm a'];
const LOCALE = 'en-US';

export interface Moment {
  time: DateTime;
  /** The smallest unit that was written. */
  precision: 'day' | 'minute' | 'second';
}

// Whole columns share a format, so the last one that worked is tried first.
let formats = DATES.flatMap((date) => [...CLOCKS.map((clock) => `${date} ${clock}`), date]);
const parsers = new Map<string, TokenParser>();

export type DateOrder = 'day' | 'month';

const SLASHED = /^(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)\b/;
// Days since 1899-12-30, from 1982 to 2091.
const SERIAL = /^[3-6]\d{4}([.,]\d+)?$/;
const ADVICE = 'Write it like 2027-01-15 23:59.';

const tidied = (written: string): string =>
  written
    .trim()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i, '')
    .replace(/,| at /g, ' ')
    .replace(/\bsept\b/i, 'Sep')
    .replace(/\b([ap])\.m\./i, '$1m')
    .replace(/(?<=\d)(?=[ap]m\b)/i, ' ')
    .replace(/\s+/g, ' ');

/** Whether the dates of one file put the day or the month first. Undefined when none tells, or two disagree. */
export function dateOrderOf(cells: string[]): DateOrder | undefined {
  const orders = new Set(cells.flatMap((cell) => orderIn(tidied(cell)) ?? []));
  return orders.size === 1 ? [...orders][0] : undefined;
}

function orderIn(text: string): DateOrder | undefined {
  const [, first, second] = SLASHED.exec(text) ?? [];
  return Number(first) > 12 ? 'day' : Number(second) > 12 ? 'month' : undefined;
}

/** A date and time as platforms and spreadsheets write it, in `zone` unless it names its own. Otherwise, what is wrong. */
export function parseMoment(written: string, zone: string, order?: DateOrder): Moment | string {
  if (SERIAL.test(written.trim())) return fromSerial(Number(written.replace(',', '.')), zone);
  const { rest, zones } = splitZone(tidied(written));
  const [slashed, first = '', second = '', year = ''] = SLASHED.exec(rest) ?? [];
  const settled = orderIn(rest) ?? order;
  if (slashed && !settled && Number(first) !== Number(second))
    return `"${written}" could be day first or month first. ${ADVICE}`;
  const [day, month] = settled === 'day' ? [first, second] : [second, first];
  const clock = wallClock(slashed ? rest.replace(slashed, `${year.padStart(4, '20')}-${month}-${day}`) : rest);
  if (!clock) return `"${written}" is not a date and time. ${ADVICE}`;

  const [local, ...named] = [zone, ...zones].map((each) => clock.setZone(zoneNamed(each), { keepLocalTime: true }));
  // Of the meanings of a name such as CST, the one near the class's own zone.
  const near = named.filter(({ offset }) => named.length === 1 || Math.abs(offset - (local?.offset ?? 0)) <= 360);
  const time =
    named.length === 0
      ? local
      : (near.find(({ offset }) => offset === local?.offset) ?? (near.length === 1 ? near[0] : undefined));
  if (!time?.isValid) return `"${written}" names a zone that is unclear. Write it like 2027-01-15 23:59 -06:00.`;
  return { time: time.setZone(zoneNamed(zone)), precision: precisionOf(rest) };
}

/** What the clock said, as if it hung in UTC. */
function wallClock(text: string): DateTime | undefined {
  const iso = /^\d{4}-\d\d-\d\d/.test(text) ? DateTime.fromISO(text.replace(' ', 'T'), { zone: 'UTC' }) : undefined;
  if (iso?.isValid) return iso;
  for (const format of formats) {
    const parser = parsers.get(format) ?? DateTime.buildFormatParser(format, { locale: LOCALE });
    parsers.set(format, parser);
    const time = DateTime.fromFormatParser(text, parser, { zone: 'UTC', locale: LOCALE });
    if (!time.isValid) continue;
    if (formats[0] !== format) formats = [format, ...formats.filter((other) => other !== format)];
    return time;
  }
  return undefined;
}

function fromSerial(days: number, zone: string): Moment {
  const clock = DateTime.utc(1899, 12, 30).plus({ seconds: Math.round(days * 86_400) });
  return {
    time: clock.setZone(zoneNamed(zone), { keepLocalTime: true }),
    precision: Number.isInteger(days) ? 'day' : 'second',
  };
}

function precisionOf(written: string): Moment['precision'] {
  if (/\d:\d\d:\d\d/.test(written)) return 'second';
  return /\d:\d\d|\d\s*[AP]M/i.test(written) ? 'minute' : 'day';
}

export function formatTime(time: DateTime, zone: string): string {
  return time.setZone(zoneNamed(zone)).setLocale(LOCALE).toFormat('yyyy-MM-dd HH:mm ZZZZ');
}
