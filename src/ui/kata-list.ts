import type { Kata, Track } from '../kata/kata.js';
import { printable } from '../support/text.js';
import type { Status } from '../workspace/progress.js';
import { color, paragraphs, symbols } from './style.js';

export type Listed = Pick<Kata, 'id' | 'track' | 'title' | 'kind' | 'difficulty'> & { status: Status };

const MARKS: Record<Status, string> = {
  todo: color.dim(symbols.todo),
  done: color.green(symbols.pass),
  skipped: color.yellow(symbols.skip),
};
const MAX_ID_COLUMN = 26;

export function matchesSearch(kata: Kata, status: Status, search: string): boolean {
  if (!search) return true;
  const text = [kata.id, kata.title, kata.track, kata.kind, status, ...kata.concepts].join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

export function renderRow({ id, title, kind, status }: Listed, all: Listed[], width: number): string {
  const column = Math.min(MAX_ID_COLUMN, Math.max(...all.map((kata) => kata.id.length)));
  const room = Math.max(width - Math.max(column, id.length) - 11, 10);
  const name = printable(title).replace(/\s+/g, ' ');
  const fitted = name.length > room ? `${name.slice(0, room - 2)}..` : name;
  return `${MARKS[status]} ${id.padEnd(column)} ${color.dim(kind.padEnd(7))} ${fitted}`;
}

export function renderList(tracks: Track[], katas: Listed[]): string {
  const count = (among: Listed[], status: Status): number => among.filter((kata) => kata.status === status).length;
  const width = process.stdout.columns || Number.POSITIVE_INFINITY;
  return paragraphs(
    ...tracks.map(({ id, title }) => {
      const own = katas.filter(({ track }) => track === id);
      const heading = `${color.bold(printable(title))} ${color.dim(`(${id}) ${count(own, 'done')}/${own.length}`)}`;
      return own.length > 0 && [heading, ...own.map((kata) => renderRow(kata, own, width))].join('\n');
    }),
    `${MARKS.done} ${count(katas, 'done')} done  ${MARKS.skipped} ${count(katas, 'skipped')} skipped  ${MARKS.todo} ${count(katas, 'todo')} to do`,
  );
}
