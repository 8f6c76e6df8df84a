import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import { platformNumber } from './class-tables.js';
import type { Student } from './identify.js';

/**
 * Finds the one student whom a table's row means. Unless `isExport` (a platform's own file), an id as the grades
 * show it comes before any other meaning that it has.
 */
export function studentFinder(students: Student[]): (ids: string[], isExport?: boolean) => Student | undefined {
  const known = students.filter(({ aliases }) => aliases.size > 0);
  const byShownId = groupBy(known, ({ id }) => normalizeId(id));
  const byAlias = groupBy(
    known.flatMap((student) => [...student.aliases].map((id) => ({ id, student }))),
    ({ id }) => id,
  );
  const withAlias = (id: string): Student[] | undefined => byAlias.get(id)?.map(({ student }) => student);
  return (ids, isExport = false) => {
    const meanings = (id: string): Student[] | undefined =>
      isExport ? withAlias(id) : (byShownId.get(id) ?? withAlias(id) ?? withAlias(platformNumber(id)));
    const [student, another] = ids.map((id) => meanings(normalizeId(id))).find(Boolean) ?? [];
    return another ? undefined : student;
  };
}
