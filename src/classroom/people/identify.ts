import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId, whoIs } from '../../support/text.js';
import type { Handin } from '../collect/collect.js';
import type { Keyed } from './class-tables.js';
import { type Directory, directoryOf, type Person, platformNumber, withoutMark } from './directory.js';
import { groupsOf } from './groups.js';
import { namesDiffer } from './names.js';
import { traceSenders } from './platform-ids.js';
import type { Listed, Roster } from './roster.js';
import { type Finder, studentFinder } from './row-owner.js';
import { doubt, note, type Sent, type Student, type Team } from './student.js';
import { formTeams } from './teams.js';
import { checkTypedIds, type Identity } from './typed-ids.js';

export interface Lists {
  roster: Roster | undefined;
  /** Those in the gradebook. It links ids and names, but is not the class. */
  others: Person[];
  /** Each has the name of a group. */
  memberships: Keyed<string>[];
  /** From Moodle's worksheet. */
  platformMemberships: Keyed<string>[];
}

export interface Class {
  /** In the order of their ids. */
  students: Student[];
  teams: Team[];
  finder: Finder;
}

const { compare } = new Intl.Collator('en', { numeric: true });

/** Says who the students are, and who gets the marks for each hand-in. */
export function identify(all: Handin[], lists: Lists, assignmentId: string, warn: Warn): Class {
  const { roster } = lists;
  const people = directoryOf(roster?.people ?? [], lists.others);
  // In a fixed order, so that the order of the files decides nothing.
  const handins = all
    .map((handin) => withListedPartners(handin, people))
    .sort((a, b) => compare(a.id, b.id) || compare(a.typed.name ?? '', b.typed.name ?? ''));
  const groups = groupsOf(handins, lists, people, assignmentId);
  const own = handins.filter((handin) => !groups.owners.has(handin));
  const identities = checkTypedIds(traceSenders(own, people, assignmentId), { people, ...groups });

  const students: Student[] = [];
  const finder = studentFinder([]);
  const taken = new Set<string>();
  const enrol = (aliases: Set<string>, fallback: Pick<Student, 'id' | 'name'>): Student => {
    const listed = people.withAny(aliases).find(people.isEnrolled);
    const wanted = withoutMark(listed?.ids[0] ?? fallback.id);
    let id = wanted;
    for (let count = 2; taken.has(normalizeId(id)); count++) id = `${wanted} (${count})`;
    taken.add(normalizeId(id));
    const known = new Set(id !== wanted || aliases.size === 0 ? [...aliases, normalizeId(id)] : aliases);
    const ids = [...new Set([id, ...[...known].map(withoutMark)])];
    const student: Student = {
      id,
      name: listed?.name || fallback.name || id,
      ids,
      aliases: known,
      notes: [],
      doubts: [],
    };
    if (roster && !listed && aliases.size > 0) note(student, 'Not on the roster.');
    students.push(student);
    finder.add(student);
    return student;
  };

  const byPerson = groupBy(identities, (each) => people.withAny(each.aliases)[0] ?? each);
  const sent: Sent[] = [];
  // The roster first, so that its ids go to its students.
  for (const person of roster?.people ?? []) {
    const theirs = byPerson.get(person);
    byPerson.delete(person);
    const student = theirs ? admit(theirs) : enrol(people.aliasesOf(person.ids), { id: '', name: person.name });
    accountFor(person, student);
  }
  for (const theirs of byPerson.values()) admit(theirs);
  for (const { ids, value } of roster?.doubts ?? []) for (const student of finder.exactly(ids)) doubt(student, value);

  function admit(theirs: Identity[]): Student {
    const { handin, name } = theirs.find((each) => each.handin.platform !== 'file') ?? (theirs[0] as Identity);
    const aliases = new Set(theirs.flatMap((each) => [...each.aliases]));
    const sender = enrol(aliases, { id: handin.id, name });
    if (handin.platform !== 'file') sender.platformId = handin.id;
    if (handin.platform === 'Moodle' && aliases.has(platformNumber(handin.id))) sender.participantId = handin.id;
    sender.notes.unshift(...theirs.flatMap(({ notes }) => notes));
    sender.doubts.push(...theirs.flatMap(({ doubts }) => doubts));
    const listings = people.withAny(aliases).filter(people.isEnrolled);
    if (listings.length > 1)
      doubt(
        sender,
        `This is ambiguous: it could be from ${listings
          .map((each) => each.name || each.ids[0])
          .sort()
          .join(' or ')}.`,
      );
    sent.push(...theirs.map((each) => ({ ...each, sender })));
    return sender;
  }

  /** A member of a group who sent nothing themselves. An id that the class's own lists lack may be a typing error. */
  const newcomer = ({ ids, name }: Person, isVouchedFor: boolean): Student | undefined => {
    const aliases = people.aliasesOf(
      ids.flatMap((id) => (people.withAny([normalizeId(id)]).length > 0 ? id : [id, platformNumber(withoutMark(id))])),
    );
    const [listed] = people.withAny(aliases);
    const [id] = listed?.ids ?? ids;
    const isUnlisted = !listed && (roster !== undefined || lists.others.length > 0);
    if (!id || (isUnlisted && !isVouchedFor)) return undefined;
    return finder.exactly([...aliases])[0] ?? enrol(aliases, { id, name: listed?.name || name });
  };
  const teams = formTeams({ students, sent, groups, finder, newcomer }, warn);
  if (roster) doubtTheMissing(teams, people);
  return { students: students.sort((a, b) => compare(a.id, b.id) || (a.id < b.id ? -1 : 1)), teams, finder };
}

/** One who seems to have handed nothing in may be the author of work that could not be placed. */
function doubtTheMissing(teams: Team[], people: Directory): void {
  const listingOf = ({ aliases }: Student): Person | undefined => people.withAny(aliases).find(people.isEnrolled);
  const missing = groupBy(
    teams.flatMap(({ members, sent }) => (sent.length > 0 ? [] : members)),
    listingOf,
  );
  for (const { sender, handin } of teams.flatMap(({ sent }) => sent)) {
    if (!sender || listingOf(sender)) continue;
    const { id = '', name = '' } = handin.typed;
    const claimed = people.withAny([normalizeId(id)]).filter((person) => !namesDiffer(person.name, handin.name));
    const likely = [...claimed, ...people.named(name), ...people.named(handin.name ?? '')];
    for (const student of likely.flatMap((person) => missing.get(person) ?? []))
      doubt(student, `The work of ${whoIs(sender)}, which matches nobody on the roster for sure, may be theirs.`);
  }
}

function accountFor({ account }: Listed, student: Student): void {
  account.student = student.id;
}

/** A pair may type both of their ids where one is asked for. */
function withListedPartners(handin: Handin, people: Directory): Handin {
  const [id = '', ...others] = (handin.typed.id ?? '').split(/\s*(?:[,;&+/]|\band\b)\s*/).filter(Boolean);
  if (others.length === 0 || [id, ...others].some((each) => people.withAny([normalizeId(each)]).length === 0))
    return handin;
  const partners = [...handin.partners, ...others];
  return { ...handin, ...(handin.platform === 'file' && { id }), typed: { id }, partners };
}
