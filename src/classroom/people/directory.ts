import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Person } from './class-tables.js';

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

function isWithin(name: string, other: string): boolean {
  const [words, squashed] = [wordsOf(name), wordsOf(other).join('')];
  return words.filter((word) => squashed.includes(word)).length >= Math.max(Math.min(words.length, 2), 1);
}

/** Allows for another order, and for a middle name more or less. */
export const namesAgree = (one: string, other: string): boolean => isWithin(one, other) || isWithin(other, one);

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
