import { DateTime } from 'luxon';
import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { formatTime, parseMoment } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import type { ClassRow, ClassTable } from '../people/class-tables.js';

/** What Moodle's grading worksheet says about one student, beside the grade. */
export interface Facts {
  time?: DateTime;
  extension?: DateTime;
  group?: string;
  doubts: string[];
}

const GROUP_COLUMNS = ['group', 'gruppe', 'groupe', 'grupo', 'gruppo', 'groep', 'grupp', 'grupa'];

export function factsIn(table: ClassTable, { zone, due }: Assignment, warn: Warn): Map<ClassRow['row'], Facts> {
  const keys = [['lastmodifiedsubmission'], ['status'], ['duedate'], GROUP_COLUMNS];
  const [modified = -1, status = -1, dueDate = -1, group = -1] = keys.map(table.column);
  if (due && modified < 0 && table.column(['identifier']) < 0)
    warn(`${table.path} is not in English, so its times, extensions and drafts are not read. Download it in English.`);

  const read = table.classRows.map(({ row }) => {
    const doubts: string[] = [];
    const timeIn = (written = ''): DateTime | undefined => {
      const moment = /\d/.test(written) ? parseMoment(written, zone) : undefined;
      if (typeof moment === 'string' && due) doubts.push(`${table.path}:${row.line}: ${moment}`);
      return typeof moment === 'object' ? moment.time : undefined;
    };
    const state = row.cells[status] ?? '';
    if (/^Draft\b/i.test(state)) doubts.push('Moodle has this as a draft, which was not submitted.');
    const granted = timeIn(/Extension granted until:\s*(.+?)(?: - |$)/i.exec(state)?.[1]);
    return { row, doubts, granted, time: timeIn(row.cells[modified]), own: timeIn(row.cells[dueDate]) };
  });

  // The class's deadline is the commonest, and a later one is an override.
  const [[common] = []] = [
    ...groupBy(
      read.flatMap(({ own }) => own ?? []),
      (time) => time.toMillis(),
    ).values(),
  ].sort((a, b) => b.length - a.length || Number(a[0]) - Number(b[0]));
  const agrees = read.some(({ own }) => own && due?.hasSame(own, 'minute'));
  if (due && common && !agrees) {
    warn(
      `${table.path} has the due date ${formatTime(common, zone)}, but the assignment's, ${formatTime(due, zone)}, counts.`,
    );
  }
  const usual = agrees ? due : common;
  return new Map(
    read.map(({ row, doubts, granted, time, own }) => {
      const extension = DateTime.max(...[granted, own && usual && own > usual && own].flatMap((each) => each || []));
      const name = row.cells[group];
      // Moodle puts these words there for a student who cannot submit for any one group.
      const isGroup = name && !/^(-$|Not a member of any group|Member of more than one group)/i.test(name);
      return [
        row,
        {
          doubts,
          ...(time && { time }),
          ...(extension && { extension: extension.endOf('minute') }),
          ...(isGroup && { group: name }),
        },
      ];
    }),
  );
}
