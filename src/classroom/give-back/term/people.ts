import type { Warn } from '../../../support/errors.js';
import { groupBy } from '../../../support/lists.js';
import { normalizeId } from '../../../support/text.js';
import type { Result, Results } from './read-results.js';

export interface Person {
  id: string;
  name: string;
  /** By assignment; undefined where its results do not list them. */
  results: (Result | undefined)[];
}

const wordsOf = (name: string): string[] =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];
/** The same in any order and spacing, as platforms write names. */
const lettersOf = (name: string): string => [...wordsOf(name).join('')].sort().join('');

/** One has no name but an id, or the two share a word. */
function couldBeOne(a: Result, b: Result): boolean {
  if ([a, b].some(({ name, ids }) => ids.includes(name))) return true;
  return lettersOf(a.name) === lettersOf(b.name) || wordsOf(a.name).some((word) => wordsOf(b.name).includes(word));
}

/** Follows each student through the assignments by id. Moodle numbers people anew in each, so the name must fit too. */
export function peopleIn(assignments: Results[], warn: Warn): Person[] {
  const people: Person[] = [];
  const byId = new Map<string, Set<Person>>();
  assignments.forEach(({ students }, column) => {
    for (const result of students) {
      const fits = ({ results }: Person): boolean =>
        !results[column] && results.some((each) => each && couldBeOne(each, result));
      const known = result.ids.flatMap((id) => [...(byId.get(normalizeId(id)) ?? [])]).find(fits);
      const person = known ?? { id: result.id, name: result.name, results: assignments.map(() => undefined) };
      if (!known) people.push(person);
      // The latest id and name are the likeliest to be the roster's.
      Object.assign(person, { id: result.id, ...(result.name !== result.id && { name: result.name }) });
      person.results[column] = result;
      for (const id of result.ids.map(normalizeId)) byId.set(id, (byId.get(id) ?? new Set<Person>()).add(person));
    }
  });

  const describe = (some: Person[]): string => some.map(({ id, name }) => `${name} (${id})`).join(' and ');
  const neverMeet = (some: Person[]): boolean =>
    assignments.every((_, column) => some.filter(({ results }) => results[column]).length < 2);
  const alike = [
    groupBy(people, ({ id }) => normalizeId(id)),
    groupBy(people, ({ name, id }) => lettersOf(name) || id),
  ];
  const doubtful = alike.flatMap((groups) => [...groups.values()]).filter((some) => some.length > 1 && neverMeet(some));
  for (const who of new Set(doubtful.map(describe))) {
    warn(`${who} may be one student, and are kept apart. Grade each assignment with the same --roster.`);
  }
  return people;
}
