import type { DateTime } from 'luxon';
import { plural } from '../../support/text.js';
import { formatTime } from '../../support/times.js';
import { zoneNamed } from '../../support/zones.js';
import type { Assignment } from '../assignment.js';

export interface Lateness {
  late: boolean;
  /** Started days. Null when the platform says only that it was late. */
  days: number | null;
  /** Of the score that was earned. */
  penaltyShare: number;
  notes: string[];
}

interface Arrival {
  time: DateTime | undefined;
  isFlaggedLate?: boolean | undefined;
  /** The student's own deadline, where it is not the class's. */
  extension?: DateTime | undefined;
}

export function latenessOf(
  { due, late, zone }: Pick<Assignment, 'due' | 'late' | 'zone'>,
  { time, isFlaggedLate, extension }: Arrival,
): Lateness {
  const isExtended = extension && (!due || extension > due);
  const deadline = isExtended ? extension : due;
  const notes = isExtended ? [`Extension to ${formatTime(extension, zone)}.`] : [];
  if (!time || !deadline) {
    if (!isFlaggedLate) return { late: false, days: 0, penaltyShare: 0, notes };
    notes.push('Canvas marks this LATE, but gives no time, so no penalty is applied. Use --times to apply one.');
    return { late: true, days: null, penaltyShare: 0, notes };
  }
  if (time <= deadline) return { late: false, days: 0, penaltyShare: 0, notes };
  // Calendar days, so that a day ends at the same hour when the clocks change.
  const local = zoneNamed(zone);
  const days = Math.ceil(
    time.setZone(local).diff(deadline.setZone(local).plus({ minutes: late.graceMinutes }), 'days').days,
  );
  if (days <= 0) return { late: false, days: 0, penaltyShare: 0, notes };
  const isTooLate = days > (late.maxDays ?? days);
  const percent = isTooLate ? 100 : Math.min(days * late.percentPerDay, 100);
  const consequence = isTooLate
    ? `past the limit of ${plural(late.maxDays ?? 0, 'day')}, so no credit`
    : `${percent}% off`;
  notes.push(`${plural(days, 'day')} late (${formatTime(time, zone)}): ${consequence}.`);
  return { late: true, days, penaltyShare: percent / 100, notes };
}
