import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Handin } from '../collect/collect.js';
import type { Keyed } from './class-tables.js';
import { type Directory, platformNumber } from './directory.js';
import { namesDiffer, squashed } from './names.js';
import { folderReader } from './platform-ids.js';

/** A group as the instructor or the platform gives it. */
export interface Group {
  /** Absent where the platform lists the members only. */
  name: string | undefined;
  rows: Keyed<string>[];
  isFromPlatform: boolean;
}

export interface Groups {
  all: Group[];
  /** The hand-ins that came under a group's name. */
  owners: Map<Handin, Group>;
  areTeammates(aliases: Set<string>, id: string): boolean;
}

// Moodle's name for those who are in no group.
const NO_GROUP = 'defaultgroup';

export function groupsOf(
  handins: Handin[],
  { memberships, platformMemberships }: Record<'memberships' | 'platformMemberships', Keyed<string>[]>,
  people: Directory,
  assignmentId: string,
): Groups {
  const named = (rows: Keyed<string>[], isFromPlatform: boolean): Group[] =>
    [...groupBy(rows, ({ value }) => normalizeId(value)).values()].map((some) => ({
      name: some.map(({ value }) => value).sort()[0],
      rows: some,
      isFromPlatform,
    }));
  const listed = handins
    .filter(({ coauthors }) => coauthors.length > 0)
    .map(({ id, otherIds, name = '', coauthors, platform }): Group => {
      const authors = [{ ids: [id, ...otherIds], name }, ...coauthors];
      return {
        name: undefined,
        rows: authors.map((each) => ({ ...each, place: platform, value: '' })),
        isFromPlatform: true,
      };
    });
  const candidates = [...named(platformMemberships, true), ...named(memberships, false), ...listed];

  const byName = groupBy(candidates, ({ name }) => squashed(name ?? ''));
  byName.delete('');
  const byMember = groupBy(
    candidates.flatMap((group) =>
      group.rows.flatMap(({ ids }) => [...people.aliasesOf(ids)].map((id) => ({ id, group }))),
    ),
    ({ id }) => id,
  );
  const groupsWith = (id: string): Group[] =>
    [id, platformNumber(id), id.replace(/^#/, '')].flatMap(
      (each) => byMember.get(each)?.map(({ group }) => group) ?? [],
    );
  const nameIn = folderReader(handins, (name) => byName.has(squashed(name)), assignmentId);

  const ownerOf = ({ platform, id, name, typed }: Handin): Group | undefined => {
    if (platform === 'file' || people.named(name ?? '').length > 0) return undefined;
    if (platform === 'folder' && people.withAny([normalizeId(id)]).length + groupsWith(normalizeId(id)).length > 0)
      return undefined;
    // Canvas files a group's work under one member's own number.
    if (platform === 'Canvas' && people.withAny([platformNumber(id)]).length + groupsWith(id).length > 0)
      return undefined;
    const found = byName.get(squashed(name ?? nameIn(normalizeId(id)))) ?? [];
    const [first, second] = found.filter(({ isFromPlatform }) => isFromPlatform === found[0]?.isFromPlatform);
    if (first) return second ? found.find((group) => group.name === (name ?? id)) : first;
    // The instructor's table may call the group something else than Moodle does.
    const isGroupLike = platform === 'Moodle' && namesDiffer(name, typed.name) && platformMemberships.length === 0;
    const isNumberOfTyped = people.aliasesOf([typed.id ?? '']).has(platformNumber(id));
    return isGroupLike && !isNumberOfTyped ? groupsWith(normalizeId(typed.id ?? ''))[0] : undefined;
  };
  const owners = new Map(
    handins.flatMap((handin) => {
      const group = ownerOf(handin);
      return group ? [[handin, group] as const] : [];
    }),
  );
  const owning = new Set(owners.values());
  const all = candidates.filter((group) => squashed(group.name ?? '') !== NO_GROUP || owning.has(group));
  const real = new Set(all);
  return {
    all,
    owners,
    areTeammates: (aliases, id) =>
      groupsWith(id).some(
        (group) => real.has(group) && [...aliases].some((alias) => groupsWith(alias).includes(group)),
      ),
  };
}
