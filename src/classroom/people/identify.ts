import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Handin } from '../collect/collect.js';
import { type Person, platformNumber, withoutMark } from './class-tables.js';
import { indexPeople, nameKey, namesAgree, type People } from './directory.js';

export interface Student {
  id: string;
  name: string;
  /** `id`, and then every other that they go by. */
  ids: string[];
  /** The members of a group share their work and marks. */
  group?: string;
  /** Normalised: every id by which the instructor's tables may know them. */
  aliases: Set<string>;
  /** The id from which their quiz variants were derived. */
  variantId: string;
  /** Absent for a student on the roster who handed nothing in. */
  handin?: Handin;
  notes: string[];
}

/** These platforms number their users, and a student does not know the number. */
const NUMBERING_PLATFORMS = ['Canvas', 'Moodle', 'Brightspace'];
const MAX_TWINS_NAMED = 5;

/**
 * Says who each hand-in is from. The platform's identity wins over the one typed in the file.
 * `roster` is the class; `directory` only links ids and names, as a gradebook does.
 */
export function identify(
  handins: Handin[],
  roster: Person[] | undefined,
  directory: Person[],
  assignmentId: string,
): Student[] {
  const people = indexPeople([...(roster ?? []), ...directory]);
  const enrolled = indexPeople(roster ?? []);
  const known = aliasesByPlatform(handins, roster ?? [], people, assignmentId);
  const taken = new Set([...known.values()].flatMap((aliases) => [...aliases]));
  const byTypedId = groupBy(handins, ({ typed }) => normalizeId(typed.id ?? ''));

  const students = [...known].map(([handin, aliases]): Student => {
    const { id, typed, platform } = handin;
    const isNumbered = NUMBERING_PLATFORMS.includes(platform);
    const [listed] = [...enrolled.withAny(aliases), ...people.withAny(aliases)];
    const knownName = listed?.name || handin.name;
    const isNameOff = Boolean(typed.name && knownName && !namesAgree(typed.name, knownName));
    const isSquashed = platform === 'Canvas' && !listed?.name;
    const name = (isSquashed && !isNameOff && typed.name) || knownName || typed.name || id;

    const typedId = normalizeId(typed.id || id);
    const twins = typed.id ? (byTypedId.get(typedId) ?? []).filter((other) => other !== handin) : [];
    const isOwn = aliases.has(typedId) || typedId === normalizeId(id);
    const [claimed] = people.withAny([typedId]);
    const isClaimOff = claimed && (listed || (claimed.name && knownName && !namesAgree(claimed.name, knownName)));
    const isAnothers = !isOwn && (taken.has(typedId) || isClaimOff || (isNameOff && twins.length > 0));
    // With nothing to check it against, the typed id is how the instructor knows a numbered student.
    const hasListedId = listed?.ids.some((each) => each === withoutMark(each) && !each.includes('@'));
    const isUnchecked = isNumbered && !isAnothers && !hasListedId;
    const isAdopted = isUnchecked && !isNameOff && twins.length === 0;
    const notes = [
      twins.length > 0 &&
        `Duplicate: the id "${typed.id}" is also typed in the file of ${twins
          .slice(0, MAX_TWINS_NAMED)
          .map((twin) => twin.id)
          .join(', ')}.`,
      isNameOff && `Name mismatch: the file says "${typed.name}". The platform's identity counts.`,
      !isOwn && !isUnchecked && `Id mismatch: the file says "${typed.id}". The platform's identity counts.`,
    ].flatMap((note) => note || []);
    const variantId = isAnothers ? id : typed.id || id;
    // A loose file under a classmate's id gets nothing of theirs.
    if (platform === 'file' && isNameOff && twins.length > 0) {
      return { id, ids: [id], name: typed.name ?? id, aliases: new Set(), variantId, handin, notes };
    }
    return {
      id,
      ids: [id, ...[...aliases].map(withoutMark)],
      name,
      aliases: isAdopted ? people.aliasesOf([...aliases, typedId]) : aliases,
      variantId,
      handin,
      notes,
    };
  });
  if (!roster) return students;

  for (const { aliases, notes } of students)
    if (enrolled.withAny(aliases).length === 0) notes.push('Not on the roster.');
  const present = new Set(students.flatMap(({ aliases }) => enrolled.withAny(aliases)));
  const missing = roster
    .filter((person) => !present.has(person))
    .map(({ ids, ids: [id = ''], name }) => ({
      id: withoutMark(id),
      ids: ids.map(withoutMark),
      name: name || withoutMark(id),
      aliases: people.aliasesOf(ids),
      variantId: id,
      notes: [],
    }));
  return [...students, ...missing];
}

/** The ids that follow from what the platform says: by its id, or else by a name that one student alone has. */
function aliasesByPlatform(
  handins: Handin[],
  roster: Person[],
  people: People,
  assignmentId: string,
): Map<Handin, Set<string>> {
  const idsOf = ({ id, name, platform }: Handin): string[] => {
    const number = platformNumber(id);
    const [namesake] = people.withAny([normalizeId(id)]);
    if (NUMBERING_PLATFORMS.includes(platform)) {
      const isContradicted = namesake?.name && name && !namesAgree(namesake.name, name);
      return people.withAny([number]).length > 0 || isContradicted ? [number] : [number, id];
    }
    // A cloned repository is named <assignment>-<user>.
    const user = platform === 'folder' && normalizeId(id).replace(`${normalizeId(assignmentId)}-`, '');
    return [id, user || id, ...(namesake ? [] : [number])];
  };
  const aliases = new Map(handins.map((handin) => [handin, people.aliasesOf(idsOf(handin))]));
  const matched = new Set([...aliases.values()].flatMap((ids) => people.withAny(ids)));
  const unmatched = groupBy(
    roster.filter((person) => !matched.has(person)),
    ({ name }) => nameKey(name),
  );
  const enrolled = new Set(roster);
  const strangers = handins.filter(
    (handin) => !people.withAny(aliases.get(handin) ?? []).some((person) => enrolled.has(person)),
  );
  for (const [key, [handin, namesake]] of groupBy(strangers, ({ name }) => nameKey(name ?? ''))) {
    const [person, another] = unmatched.get(key) ?? [];
    if (handin?.name && person && !namesake && !another && namesAgree(handin.name, person.name)) {
      aliases.set(handin, people.aliasesOf([...idsOf(handin), ...person.ids]));
    }
  }
  return aliases;
}
