import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId, whoIs } from '../../support/text.js';
import { type Keyed, leaveOut } from './class-tables.js';
import { platformNumber, withoutZeros } from './directory.js';
import { nameKey, namesAgree } from './names.js';
import { doubt, type Student } from './student.js';

export interface Finder {
  add(student: Student): void;
  /** Everyone whom a row of the instructor's could mean. */
  meantBy(row: Pick<Keyed<unknown>, 'ids' | 'name'>): Student[];
  /** For a platform's own file, whose ids are exact, the surest first. */
  exactly(ids: string[]): Student[];
}

export function studentFinder(students: Student[]): Finder {
  const byNumber = new Map<string, { id: string; student: Student }[]>();
  const byName = new Map<string, Student[]>();
  const append = <Value>(map: Map<string, Value[]>, key: string, value: Value): void =>
    void (map.get(key)?.push(value) ?? map.set(key, [value]));
  const add = (student: Student): void => {
    for (const id of student.aliases) append(byNumber, withoutZeros(id), { id, student });
    append(byName, nameKey(student.name), student);
  };
  for (const student of students) add(student);

  const having = (id: string, fits: (alias: string) => boolean = (alias) => alias === id): Student[] =>
    byNumber.get(withoutZeros(id))?.flatMap((each) => (fits(each.id) ? each.student : [])) ?? [];
  // A number without zeros may be a platform's, or any id that a spreadsheet has stripped.
  const meaningsOf = (id: string): Student[] => {
    const hasZeros = withoutZeros(id) !== id;
    const exact = having(id);
    return hasZeros && exact.length > 0 ? exact : [...having(id, () => true), ...having(platformNumber(id))];
  };
  return {
    add,
    meantBy({ ids, name }) {
      const meanings = ids.map((id) => meaningsOf(normalizeId(id))).filter((some) => some.length > 0);
      const all = [...new Set(meanings.flat())];
      const common = all.filter((student) => meanings.every((some) => some.includes(student)));
      const byId = common.length > 0 ? common : all;
      if (!name || byId.length === 0) return byId;
      const agreeing = byId.filter((student) => namesAgree(student.name, name));
      const namesakes = byName.get(nameKey(name))?.filter((student) => namesAgree(student.name, name)) ?? [];
      return agreeing.length > 0 ? agreeing : [...byId, ...namesakes];
    },
    exactly: (ids) => ids.map((id) => having(normalizeId(id))).find((some) => some.length > 0) ?? [],
  };
}

/**
 * Gives each row to its student, or to the members of the group that it names. A row that could be several students'
 * has no effect, and holds them all.
 */
export function rowsByStudent<Value>(
  rows: Keyed<Value>[],
  finder: Finder,
  warn: Warn,
  membersOf: (group: string) => Student[] = () => [],
): Map<Student, Keyed<Value>[]> {
  const placed = rows.flatMap((row) => {
    const [student, ...others] = finder.meantBy(row);
    const members = student ? [] : membersOf(row.ids[0] ?? '');
    if (members.length > 0) {
      if (row.account) row.account.student = members[0]?.id ?? null;
      return members.map((member) => ({ student: member, row }));
    }
    if (student && others.length === 0) {
      if (row.account) row.account.student = student.id;
      return [{ student, row }];
    }
    const id = `"${row.ids[0] ?? ''}"`;
    if (!student) {
      leaveOut(row, 'has an id that no student has');
      warn(`${row.place}: no one student has the id ${id}, so this has no effect.`);
      return [];
    }
    const all = [student, ...others];
    const who = all.map(whoIs).sort().join(' or ');
    leaveOut(row, `is ambiguous: it could be ${who}`);
    const text = `${row.place}: the id ${id} is ambiguous: it could be ${who}. Use another of their ids, or give the name that goes with it.`;
    for (const each of all) doubt(each, text);
    return [];
  });
  return new Map(
    [...groupBy(placed, ({ student }) => student)].map(([student, own]) => [student, own.map(({ row }) => row)]),
  );
}
