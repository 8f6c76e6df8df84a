import { groupBy } from '../support/lists.js';
import { normalizeId } from '../support/text.js';
import type { Person } from './class-lists.js';
import type { Handin } from './collect/collect.js';

export interface Student {
  id: string;
  name: string;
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
const lettersOf = (name: string): string => [...wordsOf(name).join('')].sort().join('');

function namesAgree(typed: string, known: string): boolean {
  const squashed = wordsOf(known).join('');
  const words = wordsOf(typed);
  const found = words.filter((word) => squashed.includes(word)).length;
  return lettersOf(typed) === lettersOf(known) || found >= Math.max(Math.min(words.length, 2), 1);
}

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
  const everyone = [...(roster ?? []), ...directory];
  const byId = groupBy(
    everyone.flatMap((person) => person.ids.map((id) => ({ id: normalizeId(id), person }))),
    ({ id }) => id,
  );
  const peopleWith = (ids: Iterable<string>): Person[] => [
    ...new Set([...ids].flatMap((id) => byId.get(id) ?? []).map(({ person }) => person)),
  ];
  const link = (student: Student, people: Person[]): void => {
    const ids = (some: Person[]): string[] => some.flatMap((person) => person.ids.map(normalizeId));
    for (const id of [...ids(people), ...ids(peopleWith(ids(people)))]) student.aliases.add(id);
  };

  const students = handins.map((handin): Student & { handin: Handin } => {
    const id = normalizeId(handin.id);
    // A cloned repository is named <assignment>-<user>.
    const user = handin.platform === 'folder' && id.replace(`${normalizeId(assignmentId)}-`, '');
    const student = {
      id: handin.id,
      name: '',
      aliases: new Set([id, user || id]),
      variantId: handin.id,
      handin,
      notes: [],
    };
    link(student, peopleWith(student.aliases));
    return student;
  });
  const owners = new Map(students.flatMap((student) => [...student.aliases].map((id) => [id, student] as const)));
  const sameTypedId = groupBy(students, ({ handin }) => normalizeId(handin.typed.id ?? ''));
  const byName = groupBy(roster ?? [], ({ name }) => lettersOf(name));
  const namesakes = groupBy(students, ({ handin }) => lettersOf(handin.name ?? ''));
  const onRoster = new Set(roster);
  const rosterRowOf = (student: Student): Person | undefined =>
    peopleWith(student.aliases).find((person) => onRoster.has(person));

  for (const student of students) {
    const { name, typed } = student.handin;
    const [named, ...others] = (name && byName.get(lettersOf(name))) || [];
    const isOnlyOne = others.length === 0 && namesakes.get(lettersOf(name ?? ''))?.length === 1;
    if (!rosterRowOf(student) && named && isOnlyOne && !owners.has(normalizeId(named.ids[0] ?? '')))
      link(student, [named]);
    for (const id of student.aliases) if (!owners.has(id)) owners.set(id, student);

    const knownName =
      rosterRowOf(student)?.name || peopleWith(student.aliases).find((person) => person.name)?.name || name;
    const isNameOff = Boolean(typed.name && knownName && !namesAgree(typed.name, knownName));
    const isSquashed = student.handin.platform === 'Canvas' && knownName === name;
    student.name = (isSquashed && !isNameOff ? typed.name : knownName) || knownName || typed.name || student.id;
    if (isNameOff) student.notes.push(`Name mismatch: the file says "${typed.name}". The platform's identity counts.`);
  }

  for (const student of students) {
    const { typed, platform } = student.handin;
    if (!typed.id) continue;
    const typedId = normalizeId(typed.id);
    const twins = (sameTypedId.get(typedId) ?? []).filter((other) => other !== student).map(({ id }) => id);
    if (twins.length > 0)
      student.notes.push(
        `Duplicate: the id "${typed.id}" is also typed in the file of ${twins.slice(0, 5).join(', ')}.`,
      );
    if (student.aliases.has(typedId)) {
      student.variantId = typed.id;
      continue;
    }
    const isAnothers =
      owners.has(typedId) ||
      (rosterRowOf(student) !== undefined && byId.has(typedId)) ||
      (twins.length > 0 && student.notes.length > 1);
    const isPlausible =
      NUMBERING_PLATFORMS.includes(platform) && student.aliases.size === 1 && student.notes.length === 0;
    if (!isAnothers) student.variantId = typed.id;
    if (!isAnothers && isPlausible) {
      student.aliases.add(typedId);
      link(student, peopleWith([typedId]));
    } else if (isAnothers || !NUMBERING_PLATFORMS.includes(platform) || student.aliases.size > 1) {
      student.notes.push(`Id mismatch: the file says "${typed.id}". The platform's identity counts.`);
    }
  }

  const present = new Set(students.map(rosterRowOf));
  for (const student of students) if (roster && !rosterRowOf(student)) student.notes.push('Not on the roster.');
  const missing = (roster ?? [])
    .filter((person) => !present.has(person))
    .map((person): Student => {
      const [id = ''] = person.ids;
      const student = { id, name: person.name || id, aliases: new Set<string>(), variantId: id, notes: [] };
      link(student, [person]);
      return student;
    });
  return [...students, ...missing];
}
