import type { Kata, Track } from '../kata/kata.js';
import { printable } from '../support/text.js';
import type { Status } from '../workspace/progress.js';
import { color, paragraphs, symbols } from './style.js';

/** A kata in the list or the picker. */
export interface Listed {
  kata: Kata;
  status: Status;
}

const MARKS: Record<Status, string> = {
  todo: color.dim(symbols.todo),
  done: color.green(symbols.pass),
  skipped: color.yellow(symbols.skip),
};
const MAX_ID_COLUMN = 26;
const MIN_TITLE_COLUMN = 8;

export function matchesSearch({ kata, status }: Listed, search: string): boolean {
  if (!search) return true;
  const text = [kata.id, kata.title, kata.track, kata.kind, status, ...kata.concepts].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** One row for each, in columns. */
export function renderRows(all: Listed[], width: number): string[] {
  const column = Math.min(MAX_ID_COLUMN, Math.max(...all.map(({ kata }) => kata.id.length)));
  return all.map(({ kata: { id, title, kind }, status }) => {
    const room = width - Math.max(column, id.length) - 11;
    const name = printable(title).replace(/\s+/g, ' ');
    const fitted = room < MIN_TITLE_COLUMN ? '' : name.length > room ? `${name.slice(0, room - 2)}..` : name;
    return `${MARKS[status]} ${id.padEnd(column)} ${color.dim(kind.padEnd(7))} ${fitted}`.trimEnd();
  });
}

export function renderTracks(tracks: Track[]): string {
  const column = Math.max(...tracks.map(({ id }) => id.length));
  return tracks.map(({ id, title }) => `${id.padEnd(column)}  ${color.dim(printable(title))}`).join('\n');
}

export function renderList(tracks: Track[], katas: Listed[]): string {
  const count = (among: Listed[], status: Status): number => among.filter((kata) => kata.status === status).length;
  const width = process.stdout.columns || Number.POSITIVE_INFINITY;
  return paragraphs(
    ...tracks.map(({ id, title }) => {
      const own = katas.filter(({ kata }) => kata.track === id);
      const heading = `${color.bold(printable(title))} ${color.dim(`(${id}) ${count(own, 'done')}/${own.length}`)}`;
      return own.length > 0 && [heading, ...renderRows(own, width)].join('\n');
    }),
    `${MARKS.done} ${count(katas, 'done')} done  ${MARKS.skipped} ${count(katas, 'skipped')} skipped  ${MARKS.todo} ${count(katas, 'todo')} to do`,
  );
}
