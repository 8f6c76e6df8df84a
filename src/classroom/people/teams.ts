import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { whoIs } from '../../support/text.js';
import type { Person } from './directory.js';
import type { Group, Groups } from './groups.js';
import { type Finder, rowsByStudent } from './row-owner.js';
import { doubt, note, type Sent, type Student, type Team } from './student.js';

interface Known {
  /** It grows as `newcomer` finds more. */
  students: Student[];
  sent: Sent[];
  groups: Groups;
  finder: Finder;
  newcomer(person: Person, isVouchedFor: boolean): Student | undefined;
}

/** Puts every student and every hand-in in one team. */
export function formTeams(known: Known, warn: Warn): Team[] {
  const members = membersOf(known, warn);
  const teamOf = new Map<Student, Student[]>();
  const join = (some: Student[]): void => {
    const all = [...new Set(some.flatMap((student) => teamOf.get(student) ?? student))];
    for (const student of all) teamOf.set(student, all);
  };
  for (const some of members.values()) join(some);
  for (const pair of partnerships(known, teamOf)) join(pair);

  const sent = new Map<Student, Sent[]>();
  const give = (student: Student, one: Sent): void => void sent.set(student, [...(sent.get(student) ?? []), one]);
  for (const one of known.sent) if (one.sender) give(one.sender, one);
  for (const [handin, group] of known.groups.owners) {
    const [member = known.newcomer({ ids: [group.name ?? handin.id], name: '' }, true)] = members.get(group) ?? [];
    if (!member) continue;
    if (!members.get(group)?.length) doubt(member, `No student of the group "${group.name}" was found.`);
    give(member, { handin, variantId: handin.typed.id ?? handin.id, partners: [] });
  }

  const names = new Map(
    [...members].flatMap(([{ name }, some]) => some.flatMap((each) => (name ? [[each, name] as const] : []))),
  );
  const taken = new Set<string>();
  return [...groupBy(known.students, (student) => teamOf.get(student) ?? student).values()].map((some) => {
    const team = some.toSorted((a, b) => (a.id < b.id ? -1 : 1));
    const named = team.map((each) => names.get(each)).find(Boolean);
    const group = named && !taken.has(named) ? named : team.map(({ id }) => id).join(' + ');
    taken.add(group);
    if (team.length > 1 || named) for (const member of team) member.group = group;
    return { members: team, sent: team.flatMap((member) => sent.get(member) ?? []) };
  });
}

function membersOf({ groups, finder, newcomer }: Known, warn: Warn): Map<Group, Student[]> {
  const members = new Map<Group, Student[]>(groups.all.map((group) => [group, []]));
  const groupOf = new Map(groups.all.flatMap((group) => group.rows.map((row) => [row, group] as const)));
  for (const [row, { isFromPlatform }] of groupOf) {
    if (finder.meantBy(row).length === 0) newcomer({ ids: row.ids, name: row.name ?? '' }, isFromPlatform);
  }
  for (const [student, rows] of rowsByStudent([...groupOf.keys()], finder, warn)) {
    const own = [...new Set(rows.flatMap((row) => groupOf.get(row) ?? []))];
    for (const some of groupBy(own, ({ isFromPlatform }) => isFromPlatform).values()) {
      const names = some.flatMap(({ name }) => name ?? []).sort();
      if (some.length > 1)
        doubt(student, `In several groups, and counted in none${names.length > 0 ? `: ${names.join(', ')}` : ''}.`);
      else for (const group of some) members.get(group)?.push(student);
    }
  }
  return members;
}

/**
 * Those whom a submission names as its authors. A student's word never overrides the instructor's groups, or takes
 * the place of work that the partner handed in alone.
 */
function partnerships({ sent, finder, newcomer }: Known, teamOf: Map<Student, Student[]>): [Student, Student][] {
  const claims = sent.flatMap(({ sender, partners }) =>
    partners.flatMap((id) => {
      const found = finder.meantBy({ ids: [id] });
      const partner = found.length === 0 ? newcomer({ ids: [id], name: '' }, false) : found[0];
      if (!sender || found.includes(sender)) return [];
      if (partner && found.length < 2) return [{ sender, partner }];
      doubt(sender, `Names the partner "${id}", but no one student has that id. Give the group with --groups.`);
      return [];
    }),
  );
  const named = groupBy(claims, ({ sender }) => sender);
  const namers = groupBy(claims, ({ partner }) => partner);
  const names = (one: Student, other: Student): boolean =>
    named.get(one)?.some(({ partner }) => partner === other) ?? false;
  const working = new Set(sent.flatMap(({ sender, handin }) => (handin.versions.length > 0 ? sender : [])));

  return claims.flatMap(({ sender, partner }): [Student, Student][] => {
    if (teamOf.get(sender)?.includes(partner)) return [];
    const rivals = (namers.get(partner) ?? []).filter(
      (claim) => claim.sender !== sender && !names(sender, claim.sender),
    );
    const objection =
      (teamOf.has(sender) || teamOf.has(partner) ? 'they are not in one group' : undefined) ??
      (working.has(partner) && !names(partner, sender) ? 'the partner handed in work of their own' : undefined) ??
      (!working.has(partner) && rivals.length > 0 ? 'another submission names the same partner' : undefined);
    const claim = `${whoIs(sender)} names ${whoIs(partner)} as a partner`;
    for (const student of [sender, partner]) {
      if (!objection) note(student, `${claim}.`);
      else
        (student === sender || !working.has(partner) ? doubt : note)(
          student,
          `${claim}, but ${objection}. Settle it with --groups.`,
        );
    }
    return objection ? [] : [[sender, partner]];
  });
}
