import { DateTime } from 'luxon';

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

/** A date and time as platforms and spreadsheets write it, in `zone` unless it names its own. Otherwise, what is wrong. */
export function parseMoment(written: string, zone: string): Moment | string {
  const precision = precisionOf(written);
  const text = written
    .trim()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\s+/i, '')
    .replace(/,| at /g, ' ')
    .replace(/\bsept\b/i, 'Sep')
    .replace(/(?<=\d)(?=[ap]m$)/i, ' ')
    .replace(/\s+/g, ' ');
  const asIso = text
    .replace(' ', 'T')
    .replace(/UTC|GMT/, 'Z')
    .replace(' ', '');
  const iso = DateTime.fromISO(asIso, { zone });
  if (iso.isValid && /^\d{4}-\d\d-\d\d/.test(text)) return { time: iso, precision };

  const [slashed, first = '', second = '', year = ''] = /^(\d\d?)[/-](\d\d?)[/-](\d{4}|\d\d)\b/.exec(text) ?? [];
  if (slashed && Number(first) <= 12 && Number(second) <= 12 && Number(first) !== Number(second)) {
    return `"${written}" could be day first or month first. Write it like 2027-01-15 23:59.`;
  }
  const [day, month] = Number(first) > 12 ? [first, second] : [second, first];
  const ordered = slashed ? text.replace(slashed, `${year.padStart(4, '20')}-${month}-${day}`) : text;
  for (const format of formats) {
    const time = DateTime.fromFormat(ordered, format, { zone, locale: LOCALE });
    if (!time.isValid) continue;
    formats = [format, ...formats.filter((other) => other !== format)];
    return { time, precision };
  }
  return `"${written}" is not a date and time. Write it like 2027-01-15 23:59.`;
}

function precisionOf(written: string): Moment['precision'] {
  if (/\d:\d\d:\d\d/.test(written)) return 'second';
  return /\d:\d\d|\d\s*[AP]M/i.test(written) ? 'minute' : 'day';
}

export function formatTime(time: DateTime, zone: string): string {
  return time.setZone(zone).setLocale(LOCALE).toFormat('yyyy-MM-dd HH:mm ZZZZ');
}
