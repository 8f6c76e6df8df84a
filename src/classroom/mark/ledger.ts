import { groupBy } from '../../support/lists.js';
import type { CommentEntry, Entry, MarkEntry, ReusableEntry } from './entries.js';

/** The entries that stand. */
export interface Ledger {
  byStudent: Map<string, (MarkEntry | CommentEntry)[]>;
  /** By key, oldest key first. Several versions of one are edits that did not know of each other. */
  reusables: Map<string, ReusableEntry[]>;
  replaced: Set<string>;
}

export function ledgerOf(entries: Entry[]): Ledger {
  const replaced = new Set(entries.flatMap(({ replaces }) => replaces));
  const stands = ({ id }: Entry): boolean => !replaced.has(id);
  // Time gives only the order in which they are shown.
  const ordered = entries.toSorted((a, b) => (a.at < b.at ? -1 : a.at > b.at ? 1 : 0));
  const onWork = ordered.filter((entry) => entry.type === 'mark' || entry.type === 'comment');
  const histories = groupBy(
    ordered.filter((entry) => entry.type === 'reusable'),
    ({ key }) => key,
  );
  const reusables = [...histories].map(([key, history]) => [key, history.filter(stands)] as const);
  return {
    byStudent: groupBy(onWork.filter(stands), ({ student }) => student),
    reusables: new Map(reusables.filter(([, versions]) => versions.length > 0)),
    replaced,
  };
}

export function agree(versions: ReusableEntry[]): boolean {
  return new Set(versions.map(({ text, points, criterion }) => JSON.stringify([text, points, criterion]))).size < 2;
}
