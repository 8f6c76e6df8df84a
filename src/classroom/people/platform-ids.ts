import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Handin } from '../collect/collect.js';
import { NUMBERING_PLATFORMS } from '../collect/platforms.js';
import { type Directory, type Person, platformNumber } from './directory.js';
import { nameKey, namesDiffer } from './names.js';

export const isNumbered = ({ platform }: Handin): boolean => NUMBERING_PLATFORMS.includes(platform);

/** Who a hand-in is from, by what the platform says and not by what the student typed. */
export interface Traced {
  aliases: Set<string>;
  /** Why it cannot be placed. */
  doubt?: string;
}

export function traceSenders(handins: Handin[], people: Directory, assignmentId: string): Map<Handin, Traced> {
  const userOf = folderReader(handins, (name) => people.withAny([name]).length > 0, assignmentId);
  // The tables may use the platform's numbers as ids, or have an id that is the same by chance.
  const numbered = handins.filter(isNumbered);
  const listed = numbered.filter(
    (each) => people.withAny([normalizeId(each.id)]).length > 0 && !hasRival(each, people),
  );
  const areIds = listed.length * 2 > numbered.length;
  const traced = new Map(handins.map((handin) => [handin, byId(handin, people, userOf, areIds)]));
  // Each table by itself: the gradebook may know the platform's number while the roster knows only the name.
  for (const isRoster of [false, true]) {
    const rowsOf = ({ aliases }: Traced): unknown[] =>
      people.withAny(aliases).filter((person) => people.isEnrolled(person) === isRoster);
    const taken = new Set([...traced.values()].flatMap(rowsOf));
    const strangers = [...traced].filter(
      ([handin, known]) => handin.name && !known.doubt && rowsOf(known).length === 0,
    );
    for (const [first, namesake] of groupBy(strangers, ([{ name }]) => nameKey(name ?? '')).values()) {
      if (!first || namesake) continue;
      const [handin, known] = first;
      const [person, another] = bearersOf(handin, people).filter(
        (each) => people.isEnrolled(each) === isRoster && !taken.has(each),
      );
      // Someone of the same name who has another number is someone else.
      const isNumberedToo = person && [...people.aliasesOf(person.ids)].some((id) => id.startsWith('#'));
      if (person && !another && !(isNumberedToo && isNumbered(handin)))
        known.aliases = people.aliasesOf([...known.aliases, ...person.ids]);
    }
  }
  return traced;
}

/** Older Moodle writes a group's name and a hyphen before each member's. */
function bearersOf({ name = '', platform }: Handin, people: Directory): Person[] {
  const tails = platform === 'Moodle' ? [...name.matchAll(/-/g)].map(({ index }) => name.slice(index + 1)) : [];
  return [name, ...tails].map(people.named).find((some) => some.length > 0) ?? [];
}

/** Someone has the sender's very name, and not their number for an id. */
const hasRival = (handin: Handin, people: Directory): boolean =>
  bearersOf(handin, people).some(({ ids }) => !people.aliasesOf(ids).has(normalizeId(handin.id)));

function byId(handin: Handin, people: Directory, userOf: (folder: string) => string, areIds: boolean): Traced {
  const { id, name, platform, otherIds, typed } = handin;
  const number = platformNumber(id);
  if (isNumbered(handin)) {
    const [holder] = people.withAny([normalizeId(number)]);
    const [namesake] = people.withAny([normalizeId(id)]);
    // Without a name, as in blind marking, the worksheet has none to differ from.
    const isAnothers = holder && namesDiffer(holder.name, name) && namesDiffer(holder.name, typed.name || name);
    if (platform === 'Moodle' && isAnothers) {
      const doubt = `The folder is named "${name}", but its number is that of ${holder.name}. If it is a group's, give the worksheet with its Group column, or --groups.`;
      return { aliases: new Set(), doubt };
    }
    const isChance = namesDiffer(namesake?.name, name) || (namesake && !areIds && hasRival(handin, people));
    const own = holder || isChance ? [number] : [number, id];
    return { aliases: people.aliasesOf([...own, ...otherIds]) };
  }
  const user = people.spelled(platform === 'folder' ? userOf(normalizeId(id)) : id, name ?? typed.name);
  if (user === undefined)
    return {
      aliases: new Set(),
      doubt: `The id "${id}" is ambiguous: with leading zeros, it could be several students.`,
    };
  const isRespelled = platform === 'file' && user !== normalizeId(id);
  const isKnown = people.withAny([user]).length > 0;
  return { aliases: people.aliasesOf([...(isRespelled ? [] : [id]), user, ...otherIds, ...(isKnown ? [] : [number])]) };
}

/**
 * Finds the name within a folder's. Cloned repositories are named like `<assignment>-<user>`: the words around the
 * name are those that lead to the most known names.
 */
export function folderReader(
  handins: Handin[],
  isKnown: (name: string) => boolean,
  assignmentId: string,
): (folder: string) => string {
  const folders = handins.flatMap(({ platform, id }) => (platform === 'folder' ? normalizeId(id) : []));
  const unknown = folders.filter((folder) => !isKnown(folder));
  const frames = unknown.flatMap((folder) => {
    const cuts = [...folder.matchAll(/[-_ ]/g)].slice(0, 12).map(({ index }) => index);
    return [0, ...cuts.map((cut) => cut + 1)].flatMap((start) =>
      [...cuts, folder.length]
        .filter((end) => end > start && isKnown(folder.slice(start, end)))
        .map((end) => `${folder.slice(0, start)}/${folder.slice(end)}`),
    );
  });
  const [best] = [...groupBy(frames, (frame) => frame)]
    .filter(([, hits]) => hits.length > 1 || unknown.length === folders.length)
    .sort(([a, some], [b, more]) => more.length - some.length || a.length - b.length || (a < b ? -1 : 1));
  const fits = (folder: string, [before = '', after = '']: string[]): boolean =>
    folder.startsWith(before) && folder.endsWith(after) && folder.length > before.length + after.length;
  const frame = best?.[0].split('/');
  const isCommon = frame && unknown.filter((folder) => fits(folder, frame)).length * 2 > unknown.length;
  const usable = [...(isCommon ? [frame] : []), [`${normalizeId(assignmentId)}-`, '']];
  return (folder) => {
    const [before = '', after = ''] = (!isKnown(folder) && usable.find((each) => fits(folder, each))) || [];
    return folder.slice(before.length, folder.length - after.length);
  };
}
