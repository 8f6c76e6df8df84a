import { groupBy } from '../support/lists.js';
import { normalizeId } from '../support/text.js';
import type { Person } from './class-lists.js';

function wordsOf(name: string): string[] {
  return (
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

/** The same in any order and spacing: Canvas writes "Doe, Jane" as "doejane". */
export const nameKey = (name: string): string => [...wordsOf(name).join('')].sort().join('');

/** Allows for a middle name more or less. */
export function namesAgree(typed: string, known: string): boolean {
  const squashed = wordsOf(known).join('');
  const words = wordsOf(typed);
  const found = words.filter((word) => squashed.includes(word)).length;
  return nameKey(typed) === nameKey(known) || found >= Math.max(Math.min(words.length, 2), 1);
}

/** The instructor's tables, by normalised id. */
export interface People {
  withAny(ids: Iterable<string>): Person[];
  /** These ids, and all that the tables give for the same person. */
  aliasesOf(ids: string[]): Set<string>;
}

export function indexPeople(everyone: Person[]): People {
  const idsOf = (people: Person[]): string[] => people.flatMap(({ ids }) => ids.map(normalizeId));
  const byId = groupBy(
    everyone.flatMap((person) => idsOf([person]).map((id) => ({ id, person }))),
    ({ id }) => id,
  );
  const withAny = (ids: Iterable<string>): Person[] =>
    [...ids].flatMap((id) => byId.get(id) ?? []).map(({ person }) => person);
  return {
    withAny,
    aliasesOf(ids) {
      // Two steps: from the platform's number through the gradebook to the roster.
      const near = [...ids.map(normalizeId), ...idsOf(withAny(ids.map(normalizeId)))];
      return new Set([...near, ...idsOf(withAny(near))]);
    },
  };
}
