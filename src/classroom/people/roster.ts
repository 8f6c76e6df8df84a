import { KataError } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import { type ClassRow, type Intake, type Keyed, leaveOut, readClassTable, warnOfUnread } from './class-tables.js';
import type { Person } from './directory.js';
import { namesDiffer } from './names.js';

export type Listed = ClassRow & Person;

/** The rows, without the ids that several people share, such as a group's address: those identify nobody. */
export function peopleIn(rows: ClassRow[]): Listed[] {
  const holders = groupBy(
    rows.flatMap(({ ids, name }) => ids.map((id) => ({ id, holder: name || ids[0] }))),
    ({ id }) => id,
  );
  const shared = new Set(
    [...holders].flatMap(([id, all]) => (all.some(({ holder }) => holder !== all[0]?.holder) ? id : [])),
  );
  return rows.map((row) => ({ ...row, ids: row.ids.filter((id, index) => index === 0 || !shared.has(id)) }));
}

export interface Roster {
  people: Listed[];
  /** About the ids that it gives to two people. */
  doubts: Keyed<string>[];
}

/** `isQuiet` is for a roster that is also the gradebook, whose other columns are no surprise. */
export async function readRoster(path: string, intake: Intake, isQuiet: boolean): Promise<Roster> {
  const table = await readClassTable(path, { role: 'roster', expected: 'the columns "id" and "name"' }, intake);
  const roster: Roster = { people: [], doubts: [] };
  for (const [id, rows] of groupBy(peopleIn(table.classRows), ({ ids }) => normalizeId(ids[0] ?? ''))) {
    const first = id ? rows[0] : undefined;
    if (first) roster.people.push(first);
    for (const row of rows.filter((each) => each !== first)) {
      leaveOut(row, id ? 'repeats an id' : 'has no id');
      if (id) intake.warn(`${row.place}: the id "${row.ids[0]}" is listed twice. The first row counts.`);
      else if (row.name) intake.warn(`${row.place}: "${row.name}" has no id, and is left out.`);
      if (namesDiffer(first?.name, row.name)) {
        const value = `The roster gives the id "${row.ids[0]}" to two people.`;
        roster.doubts.push({ ids: [id], place: row.place, value });
      }
    }
  }
  if (roster.people.length === 0) throw new KataError(`${path} lists no students. Check that it is the roster.`);
  warnOfUnread(table, isQuiet ? () => {} : intake.warn);
  return roster;
}

const GROUP_COLUMNS = ['group', 'groupname', 'team', 'teamname', 'pair', 'groups', 'groupid'];

export async function readGroups(path: string, intake: Intake): Promise<Keyed<string>[]> {
  const expected = 'the columns "id" and "group"';
  const table = await readClassTable(path, { role: 'groups', needed: GROUP_COLUMNS, expected }, intake);
  const column = table.column(GROUP_COLUMNS);
  warnOfUnread(table, intake.warn);
  const memberships = table.classRows.flatMap((row) => {
    const value = (row.row.cells[column] ?? '').replace(/[\s\0]+/g, ' ').trim();
    if (!/^(n\/a|none|-|)$/i.test(value)) return [{ ...row, value }];
    leaveOut(row, 'names no group');
    return [];
  });
  if (memberships.length === 0) intake.warn(`${path} puts nobody in a group.`);
  return memberships;
}
