import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Handin } from '../collect/collect.js';
import { type Directory, type Person, withoutMark } from './directory.js';
import { namesDiffer } from './names.js';
import { isNumbered, type Traced } from './platform-ids.js';
import type { Sent } from './student.js';

/** Who a hand-in is from, once what is typed in it has been checked against what the platform says. */
export interface Identity extends Pick<Sent, 'handin' | 'variantId' | 'partners'> {
  aliases: Set<string>;
  name: string;
  notes: string[];
  doubts: string[];
}

interface Context {
  people: Directory;
  /** Whether the instructor or the platform puts the one with these aliases in a group with that id. */
  areTeammates(aliases: Set<string>, id: string): boolean;
}

const MAX_TWINS_NAMED = 5;
const REMEDY = "Put the file in a folder named with the right student's id.";

/** The platform's identity wins over the one typed in the file. A loose file has only the typed one. */
export function checkTypedIds(traced: Map<Handin, Traced>, context: Context): Identity[] {
  const taken = new Set([...traced.values()].flatMap(({ aliases }) => [...aliases]));
  const byTypedId = groupBy(traced.keys(), ({ typed }) => normalizeId(typed.id ?? ''));
  return [...traced].map(([handin, known]) => {
    const { typed } = handin;
    const typedId = normalizeId(typed.id ?? '');
    const isShared = (other: Handin): boolean => isTeamFile(other, traced.get(other)?.aliases ?? new Set(), context);
    const twins = typedId ? (byTypedId.get(typedId) ?? []).filter((other) => other !== handin && !isShared(other)) : [];
    const identity = isShared(handin)
      ? unchecked(handin, known, context.people, [...handin.partners, typedId])
      : checked(handin, known, twins, taken, context.people);
    if (!known.doubt) return identity;
    return { ...identity, aliases: new Set(), notes: [known.doubt], doubts: [known.doubt] };
  });
}

/** One member of a group has uploaded the file that another wrote. */
function isTeamFile({ typed, partners }: Handin, aliases: Set<string>, { areTeammates }: Context): boolean {
  const id = normalizeId(typed.id ?? '');
  if (!id || aliases.has(id)) return false;
  return areTeammates(aliases, id) || partners.some((partner) => aliases.has(normalizeId(partner)));
}

function unchecked(handin: Handin, { aliases }: Traced, people: Directory, partners: string[]): Identity {
  const name = people.withAny(aliases).find((person) => person.name)?.name || handin.name || '';
  return { handin, aliases, name, variantId: handin.typed.id ?? handin.id, partners, notes: [], doubts: [] };
}

function checked(handin: Handin, known: Traced, twins: Handin[], taken: Set<string>, people: Directory): Identity {
  const { id, typed, platform, partners } = handin;
  const { aliases } = known;
  const listings = people.withAny(aliases);
  const [listed] = listings;
  const knownName = listings.find((person) => person.name)?.name || handin.name;
  const isNameOff =
    people.isAnothersName(typed.name, listings) ||
    (namesDiffer(typed.name, knownName) && listings.every(({ name }) => !name || namesDiffer(typed.name, name)));
  const isSquashed = platform === 'Canvas' && !listed?.name;
  const name = (isSquashed && !isNameOff && typed.name) || knownName || typed.name || '';

  const typedId = people.spelled(typed.id || id, typed.name) ?? normalizeId(typed.id || id);
  const isOwn = !typed.id || aliases.has(typedId) || typedId === normalizeId(id);
  const [claimed] = people.withAny([typedId]);
  const isClaimOff =
    claimed &&
    (listings.some((each) => isSameTable(each, claimed, people)) || namesDiffer(claimed.name, knownName ?? typed.name));
  const isAnothers = !isOwn && (taken.has(typedId) || Boolean(isClaimOff) || (isNameOff && twins.length > 0));
  // With nothing to check it against, the typed id is how the instructor knows a numbered student or an odd folder.
  const hasListedId = listed?.ids.some((each) => each === withoutMark(each) && !each.includes('@'));
  const isUnchecked = !isAnothers && (isNumbered(handin) ? !hasListedId : !listed && claimed !== undefined);
  const isAdopted = Boolean(typed.id) && isUnchecked && !isClaimOff && !isNameOff && twins.length === 0;

  const identity: Identity = {
    handin,
    aliases: isAdopted ? people.aliasesOf([...aliases, typedId]) : aliases,
    name: (isAdopted && claimed?.name) || name,
    variantId: isAnothers ? id : typed.id || id,
    partners,
    notes: [],
    doubts: [],
  };
  const note = (text: string, isDoubt: boolean): void => {
    identity.notes.push(text);
    if (isDoubt) identity.doubts.push(text);
  };
  const isLoose = platform === 'file';
  if (twins.length > 0) {
    const others = twins.slice(0, MAX_TWINS_NAMED).map((twin) => (twin.id === id && twin.typed.name) || twin.id);
    note(`Duplicate: the id "${typed.id}" is also typed in the file of ${others.join(', ')}.`, isLoose && !knownName);
  }
  if (isLoose && isNameOff) {
    note(`Name mismatch: the file says "${typed.name}", but the id "${id}" is that of ${knownName}. ${REMEDY}`, true);
    // Under a classmate's id it gets nothing of theirs, and they get nothing of it.
    if (twins.length > 0 || people.named(typed.name ?? '').length > 0)
      return { ...identity, aliases: new Set(), name: typed.name ?? id };
  } else if (isNameOff) {
    note(`Name mismatch: the file says "${typed.name}". The platform's identity counts.`, isAnothers);
  }
  if (!isOwn && !isUnchecked) note(`Id mismatch: the file says "${typed.id}". The platform's identity counts.`, false);
  if (isAdopted && !isOwn && !isNumbered(handin))
    note(`Found on the roster by the id in the file, not by "${id}".`, false);
  return identity;
}

const isSameTable = (one: Person, other: Person, people: Directory): boolean =>
  people.isEnrolled(one) === people.isEnrolled(other);
