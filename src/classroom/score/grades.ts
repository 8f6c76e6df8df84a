import type { DateTime } from 'luxon';
import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { rounded, sum } from '../../support/numbers.js';
import type { Assignment } from '../assignment.js';
import { readHandMarks, type Sheet } from '../mark/hand-marks.js';
import type { Adjustment, Keyed } from '../people/class-tables.js';
import type { Student } from '../people/identify.js';
import { studentFinder } from '../people/row-owner.js';
import type { KataScore } from './kata-scores.js';
import { latenessOf } from './lateness.js';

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
  /** For the instructor. */
  notes: string[];
  /** For the student too: lateness and the instructor's comments. */
  remarks: string[];
}

export interface Records {
  times: Keyed<DateTime>[];
  /** From the gradebook, for the students who are not in `times`. */
  platformTimes: Keyed<DateTime>[];
  adjustments: Keyed<Adjustment>[];
}

export function computeGrades(
  assignment: Assignment,
  students: Student[],
  marks: KataScore[][],
  records: Records,
  out: string,
  warn: Warn,
): Grade[] {
  const ownerOf = studentFinder(students);
  const byStudent = <Value>(rows: Keyed<Value>[]): ((student: Student) => Value[]) => {
    const groups = groupBy(rows, ({ ids }) => ownerOf(ids));
    for (const { place, ids } of groups.get(undefined) ?? []) {
      if (place) warn(`${place}: no one student has the id "${ids[0] ?? ''}", so this has no effect.`);
    }
    return (student) => groups.get(student)?.map(({ value }) => value) ?? [];
  };
  const timesOf = byStudent(records.times);
  const platformTimesOf = byStudent(records.platformTimes);
  const adjustmentsOf = byStudent(records.adjustments);
  const extensionsOf = byStudent(
    [...assignment.extensions].map(([id, value]) => ({ ids: [id], place: 'extensions', value })),
  );
  const latest = (times: DateTime[]): DateTime | undefined =>
    times.toSorted((a, b) => a.toMillis() - b.toMillis()).at(-1);

  const subjects = students.map(({ ids }, index) => ({
    ids,
    work: new Map(marks[index]?.flatMap(({ kata, attempt }) => (attempt ? [[kata.id, attempt.work] as const] : []))),
  }));
  const sheets = readHandMarks(out, assignment.rubric, subjects, warn);

  return students.map((student, index): Grade => {
    const { handin } = student;
    const hand = sheets[index] as Sheet;
    const own = marks[index] ?? [];
    const submittedAt = handin && (latest(timesOf(student)) ?? latest(platformTimesOf(student)) ?? handin.time);
    const lateness = latenessOf(assignment, {
      time: submittedAt,
      isFlaggedLate: handin?.isFlaggedLate,
      extension: latest(extensionsOf(student)),
    });
    const rawScore = rounded(sum(own.map(({ score }) => score)) + hand.total);
    const penalty = rounded(rawScore * lateness.penaltyShare);
    const adjustments = adjustmentsOf(student);
    const adjustment = rounded(sum(adjustments.map(({ points }) => points)) + hand.extra);
    const comments = adjustments.flatMap(({ comment }) => comment || []);
    const lacksTime =
      handin && !submittedAt && assignment.due && records.times.length + records.platformTimes.length > 0;
    return {
      student,
      status: !handin ? 'missing' : handin.isReadable ? 'graded' : 'unreadable',
      marks: own,
      hand,
      held: hand.holds,
      rawScore,
      penalty,
      adjustment,
      score: Math.max(rounded(rawScore - penalty + adjustment), 0),
      late: lateness.late,
      daysLate: lateness.days,
      submittedAt,
      notes: [
        ...student.notes,
        ...(handin?.notes ?? []),
        ...own.flatMap(({ note }) => note ?? []),
        ...(lacksTime ? ['No submission time is given, so lateness is not judged.'] : []),
        ...lateness.notes,
        ...comments,
      ],
      remarks: [
        ...(lateness.days === null ? ['The platform marks this submission as late.'] : lateness.notes),
        ...comments,
      ],
    };
  });
}
