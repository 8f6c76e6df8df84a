import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import { nameKey, namesAgree, namesDiffer } from './names.js';

export interface Person {
  /** Every id that the table has for them, the main one first. */
  ids: string[];
  name: string;
}

/** A platform's own number is kept apart from other ids: user 102 need not be the student whose id is 102. */
export const platformNumber = (id: string): string => `#${id}`;

export const withoutMark = (id: string): string => id.replace(/^#/, '');

/** What a spreadsheet leaves of an id that looks like a number. */
export const withoutZeros = (id: string): string => id.replace(/^0+(?=\d+$)/, '');

/** The people of the roster and the gradebook. */
export interface Directory {
  /** The roster's come first. */
  withAny(ids: Iterable<string>): Person[];
  named(name: string): Person[];
  /** Whether the name is exactly that of another than these, however much it resembles theirs. */
  isAnothersName(name: string | undefined, persons: Person[]): boolean;
  isEnrolled(person: Person): boolean;
  /** These ids, normalised, and all that the tables give for the same person. */
  aliasesOf(ids: string[]): Set<string>;
  /** The id as the tables have it, where one side has lost its zeros. Undefined when it could be two people's. */
  spelled(id: string, name: string | undefined): string | undefined;
}

export function directoryOf(roster: Person[], others: Person[]): Directory {
  const everyone = [...roster, ...others];
  const enrolled = new Set(roster);
  const idsOf = (people: Person[]): string[] => people.flatMap(({ ids }) => ids.map(normalizeId));
  const entries = everyone.flatMap((person) => idsOf([person]).map((id) => ({ id, person })));
  const byNumber = groupBy(entries, ({ id }) => withoutZeros(id));
  const byName = groupBy(everyone, ({ name }) => nameKey(name));
  const alike = (id: string): typeof entries => byNumber.get(withoutZeros(id)) ?? [];
  const withAny = (ids: Iterable<string>): Person[] => {
    const found = [...ids].flatMap((id) => alike(id).flatMap((entry) => (entry.id === id ? entry.person : [])));
    return [...new Set(found)].sort((a, b) => Number(enrolled.has(b)) - Number(enrolled.has(a)));
  };
  // One table may have kept a person's zeros, and the other not.
  const spellingsOf = (person: Person): string[] =>
    idsOf([person]).flatMap((id) => {
      const others = alike(id).filter((other) => enrolled.has(other.person) !== enrolled.has(person));
      if (others.some((other) => other.id === id)) return [id];
      return [id, ...others.flatMap((other) => (namesAgree(other.person.name, person.name) ? other.id : []))];
    });
  const named = (name: string): Person[] =>
    byName.get(nameKey(name))?.filter((person) => namesAgree(person.name, name)) ?? [];
  return {
    withAny,
    named,
    isAnothersName(name, persons) {
      const bearers = named(name ?? '');
      return bearers.length > 0 && persons.some((each) => each.name) && !persons.some((each) => bearers.includes(each));
    },
    isEnrolled: (person) => enrolled.has(person),
    aliasesOf(given) {
      // Two steps: from the platform's number through the gradebook to the roster.
      const ids = given.map(normalizeId);
      const near = [...ids, ...withAny(ids).flatMap(spellingsOf)];
      return new Set([...near, ...withAny(near).flatMap(spellingsOf)]);
    },
    spelled(written, name) {
      const id = normalizeId(written);
      const fitting = alike(id).filter(({ person }) => !namesDiffer(person.name, name));
      if (fitting.some((entry) => entry.id === id)) return id;
      const [only = id, another] = new Set(fitting.map((entry) => entry.id));
      return another ? undefined : only;
    },
  };
}
