import type { DateTime } from 'luxon';
import { rounded, sum } from '../../support/numbers.js';
import type { Assignment } from '../assignment.js';
import type { Sheet } from '../mark/hand-marks.js';
import type { Keyed } from '../people/class-tables.js';
import type { Student, Team } from '../people/student.js';
import type { Adjustment } from './adjustments.js';
import type { Choice } from './attempts.js';
import type { KataScore } from './kata-scores.js';
import type { Lateness } from './lateness.js';

export interface Grade {
  student: Student;
  status: 'graded' | 'missing' | 'unreadable';
  marks: KataScore[];
  hand: Sheet;
  /** Why the grade is kept out of the gradebook. */
  held: string[];
  /** The katas and the rubric. */
  rawScore: number;
  penalty: number;
  adjustment: number;
  score: number;
  late: boolean;
  daysLate: number | null;
  submittedAt: DateTime | undefined;
  /** A hash of the work that counts. */
  work: string | null;
  /** For the instructor. */
  notes: string[];
  /** For the student: what became of their files, lateness, and the instructor's comments. */
  remarks: string[];
}

/** What a team's members have in common. */
export interface Outcome {
  team: Team;
  choice: Choice | undefined;
  attempts: number;
  time: DateTime | undefined;
  lateness: Lateness;
  /** Others have a time, so this one's is missed. */
  lacksTime: boolean;
}

export interface Adjusted {
  rows: Keyed<Adjustment>[];
  /** Those that were, or may have been, written for other work than what counts now. */
  stale: Keyed<Adjustment>[];
}

// These name files or ids that may be another student's.
const NOT_FOR_STUDENTS = /^(Check this one|The folders|The zip has)/;

export function gradeOf(
  student: Student,
  { team, choice, time, lateness, lacksTime }: Outcome,
  { rows, stale }: Adjusted,
  hand: Sheet,
  assignment: Assignment,
): Grade {
  const marks = choice?.marks ?? assignment.items.map(({ kata, points }) => ({ kata, score: 0, maxScore: points }));
  const rawScore = rounded(sum(marks.map(({ score }) => score)) + hand.total);
  const penalty = rounded(rawScore * lateness.penaltyShare);
  const adjustment = rounded(sum(rows.map(({ value }) => value.points)) + hand.extra);
  const score = Math.max(rounded(rawScore - penalty + adjustment), 0);
  const comments = rows.flatMap(({ value }) => value.comment || []);

  const handins = team.sent.map(({ handin }) => handin);
  const aboutFiles = [
    ...(choice?.notes ?? []),
    ...(choice?.entry.version.notes ?? []),
    ...handins.flatMap(({ notes }) => notes),
  ];
  const doubts = [
    ...student.doubts,
    ...team.members.flatMap((member) => (member !== student && isSender(member, choice) ? member.doubts : [])),
    ...(choice?.entry.version.doubts ?? []),
    ...(choice?.doubts ?? []),
    ...handins.flatMap((handin) => handin.doubts),
    ...(choice?.marks ?? []).flatMap(({ isUnjudged, note }) => (isUnjudged && note) || []),
    ...rows.flatMap(({ place, value }) =>
      value.isUnread ? `${place} has a number only in a column that is not read.` : [],
    ),
    ...stale.map(
      ({ place }) =>
        `The work may have changed since the adjustment in ${place} was written. Check it, and edit the row.`,
    ),
  ];
  const isAccepted = rows.some(({ value }) => value.isAccepted) && stale.length === 0;
  const notes = [
    ...student.notes,
    ...aboutFiles,
    ...doubts,
    ...(choice?.marks ?? []).flatMap(({ note }) => note ?? []),
    ...(lacksTime ? ['No submission time is given, so lateness is not judged.'] : []),
    ...lateness.notes,
    ...(score > assignment.maxScore ? [`The score is above the maximum of ${assignment.maxScore}.`] : []),
    ...comments,
  ];
  return {
    student,
    status: choice ? 'graded' : handins.length > 0 ? 'unreadable' : 'missing',
    marks,
    hand,
    held: [...new Set([...(isAccepted ? [] : doubts), ...hand.holds])],
    rawScore,
    penalty,
    adjustment,
    score,
    late: lateness.late,
    daysLate: lateness.days,
    submittedAt: time,
    work: choice?.entry.hash ?? null,
    notes: [...new Set(notes)],
    remarks: [
      ...aboutFiles.filter((text) => !NOT_FOR_STUDENTS.test(text)),
      ...(lateness.days === null ? ['The platform marks this submission as late.'] : lateness.notes),
      ...comments,
    ],
  };
}

const isSender = (student: Student, choice: Choice | undefined): boolean => choice?.entry.sent.sender === student;
