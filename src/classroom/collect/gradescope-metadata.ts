import { DateTime } from 'luxon';
import { isRecord, parseRecord } from '../../support/json.js';
import { normalizeId, readTextIfPresent } from '../../support/text.js';
import { formatTime } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { type Lateness, latenessOf } from '../score/lateness.js';

/** What Gradescope tells an autograder about one submission. */
export interface Submitted {
  lateness: Lateness;
  /** The scores of the earlier submissions that could earn anything, oldest first. */
  earlier: number[];
  warnings: string[];
}

const recordsIn = (value: unknown): Record<string, unknown>[] => (Array.isArray(value) ? value.filter(isRecord) : []);

const timeOf = (value: unknown): DateTime | undefined =>
  [DateTime.fromISO(String(value))].find(({ isValid }) => isValid);

const dueIn = ({ assignment: dates }: Record<string, unknown>): DateTime | undefined =>
  isRecord(dates) ? timeOf(dates.due_date)?.endOf('minute') : undefined;

export function readMetadata(path: string, assignment: Assignment): Submitted {
  const { due, zone } = assignment;
  const metadata = parseRecord(readTextIfPresent(path) ?? '') ?? {};
  const common = dueIn(metadata);
  // The latest deadline of any member of a group counts.
  const extensions = recordsIn(metadata.users).flatMap((user) => {
    const ids = [user.id, user.sid, user.email, String(user.email).split('@')[0]].map((id) => normalizeId(String(id)));
    const own = dueIn(user);
    return [
      ...ids.flatMap((id) => assignment.extensions.get(id) ?? []),
      ...(own && common && own > common ? [own] : []),
    ];
  });
  const latenessAt = (time: DateTime | undefined): Lateness =>
    latenessOf({ ...assignment, due: due ?? common }, { time, extension: DateTime.max(...extensions) });
  const earlier = recordsIn(metadata.previous_submissions)
    .map(({ submission_time, score }) => ({ time: timeOf(submission_time), score: Number.parseFloat(String(score)) }))
    .filter(({ time, score }) => Number.isFinite(score) && latenessAt(time).penaltyShare < 1)
    .sort((a, b) => Number(a.time) - Number(b.time));
  // "23:59" and midnight are the same deadline to a person.
  const disagrees = due && common && Math.abs(due.diff(common).as('minutes')) > 1;
  return {
    lateness: latenessAt(timeOf(metadata.created_at)),
    earlier: earlier.map(({ score }) => score),
    warnings: disagrees
      ? [
          `Warning: Gradescope's due date is ${formatTime(common, zone)}, but the autograder's "due" is ${formatTime(due, zone)}, and that counts. Tell your instructor that they disagree.`,
        ]
      : [],
  };
}
