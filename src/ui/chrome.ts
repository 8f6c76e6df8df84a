import stringWidth from 'fast-string-width';
import { printable, shorten } from '../support/text.js';
import { bar, color, textWidth } from './style.js';

export interface Heading {
  /** Such as the track and the place in it. */
  context: string;
  title: string;
  done: number;
  total: number;
}

export function renderHeader({ context, title, done, total }: Heading, width: number = textWidth()): string {
  const progress = `${bar(total && done / total, 10)} ${done}/${total}`;
  const room = Math.max(width - stringWidth(progress) - 1, 4);
  const name = shorten(printable(title), room);
  const prefix = stringWidth(`${context}: ${name}`) <= room ? `${printable(context)}: ` : '';
  const left = color.dim(prefix) + color.bold(name);
  return `${left}${' '.repeat(Math.max(room - stringWidth(left), 0))} ${progress}`;
}

/** Keys and what they do, in as many rows as they need. */
export function renderKeys(keys: Record<string, string>): string {
  const rows: string[] = [];
  for (const [key, action] of Object.entries(keys)) {
    const item = `${color.cyan(color.bold(key))} ${action}`;
    const longer = `${rows.at(-1)}  ${item}`;
    if (rows.length > 0 && stringWidth(longer) <= textWidth()) rows[rows.length - 1] = longer;
    else rows.push(item);
  }
  return rows.join('\n');
}

/** One row: the first keys, and then, with `offersMore`, the key that shows them all. */
export function renderKeysInBrief(keys: Record<string, string>, offersMore: boolean): string {
  const entries = Object.entries(keys);
  const rows = entries.map((_, dropped) =>
    renderKeys({
      ...Object.fromEntries(entries.slice(0, entries.length - dropped)),
      ...(offersMore && dropped > 0 && { '?': 'more' }),
    }),
  );
  return rows.find((row) => !row.includes('\n')) ?? rows.at(-1) ?? '';
}
