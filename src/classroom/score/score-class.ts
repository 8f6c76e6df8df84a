import type { DateTime } from 'luxon';
import type { Warn } from '../../support/errors.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { readHandMarks, type Sheet } from '../mark/hand-marks.js';
import type { Keyed } from '../people/class-tables.js';
import type { Class } from '../people/identify.js';
import { rowsByStudent } from '../people/row-owner.js';
import type { Student, Team } from '../people/student.js';
import type { Adjustment } from './adjustments.js';
import { type Clocks, choose, contenders, entriesOf, extensionOf, listedTimes } from './attempts.js';
import { type Adjusted, type Grade, gradeOf, type Outcome } from './grades.js';
import { scoreAll } from './kata-scores.js';
import { latenessOf } from './lateness.js';
import type { JudgingOptions } from './verdicts.js';

export interface Records {
  times: Keyed<DateTime>[];
  adjustments: Keyed<Adjustment>[];
  /** From Moodle's worksheet. Its time is for those who are not in `times`. */
  worksheet: Map<Student, { time?: DateTime; extension?: DateTime }>;
}

/** What the last run in this folder knew. */
export interface Past {
  out: string;
  /** By an adjustment's key: the work that it was written for. */
  adjusted: Record<string, string>;
  /** Undefined when the student was not in it, or it did not record their work. */
  workOf(student: Student): string | null | undefined;
}

export interface Scored {
  grades: Grade[];
  outcomes: Outcome[];
  adjusted: Past['adjusted'];
}

export async function scoreClass(
  assignment: Assignment,
  { students, teams, finder }: Class,
  records: Records,
  past: Past,
  judging: JudgingOptions,
  warn: Warn,
): Promise<Scored> {
  const groups = groupBy(students, ({ group }) => normalizeId(group ?? ''));
  const place = <Value>(rows: Keyed<Value>[]): Map<Student, Keyed<Value>[]> =>
    rowsByStudent(rows, finder, warn, (id) => (id && groups.get(normalizeId(id))) || []);
  const times = place(records.times);
  const adjustments = place(records.adjustments);
  const written = [...assignment.extensions].map(([id, value]) => ({ ids: [id], place: 'extensions', value }));
  const extensions = place(written);
  const values = (rows: Keyed<DateTime>[] | undefined): DateTime[] => rows?.map(({ value }) => value) ?? [];
  const fromWorksheet = (student: Student, key: 'time' | 'extension'): DateTime[] =>
    [records.worksheet.get(student)?.[key]].flatMap((time) => time ?? []);
  const clocks: Clocks = {
    timesOf: (student) => (times.has(student) ? values(times.get(student)) : fromWorksheet(student, 'time')),
    extensionsOf: (student) => [...values(extensions.get(student)), ...fromWorksheet(student, 'extension')],
  };
  const outcomes = await outcomesOf(teams, clocks, assignment, judging);
  const outcomeOf = new Map(
    outcomes.flatMap((outcome) => outcome.team.members.map((each) => [each, outcome] as const)),
  );
  const everyone = students.map((student) => ({
    student,
    outcome: outcomeOf.get(student) as Outcome,
    rows: adjustments.get(student) ?? [],
  }));

  const subjects = everyone.map(({ student: { ids, group }, outcome, rows }) => ({
    ids,
    group,
    work: new Map(
      outcome.choice?.marks.flatMap(({ kata, attempt }) => (attempt ? [[kata.id, attempt.work] as const] : [])),
    ),
    fromTable: rows.flatMap(({ value }) => value.marks),
  }));
  const sheets = readHandMarks(past.out, assignment.rubric, subjects, warn);
  // A row that is taken out and put back is still as old as it was.
  const adjusted = { ...past.adjusted };
  const grades = everyone.map(({ student, outcome, rows }, index) => {
    const stale = staleAmong(rows, outcome, past.workOf(student), adjusted);
    return gradeOf(student, outcome, { rows, stale }, sheets[index] as Sheet, assignment);
  });
  return { grades, outcomes, adjusted };
}

async function outcomesOf(
  teams: Team[],
  clocks: Clocks,
  assignment: Assignment,
  judging: JudgingOptions,
): Promise<Outcome[]> {
  const planned = teams.map((team) => ({ team, entries: entriesOf(team, clocks, assignment) }));
  const judged = planned.flatMap(({ entries }) => contenders(entries, assignment));
  const candidates = judged.map(({ version, sent: { handin, variantId } }) => ({
    work: version.work,
    // An earlier attempt may have been made under the id as it was first typed.
    variantId: variantId === handin.typed.id ? version.typed.id || variantId : variantId,
  }));
  const marks = await scoreAll(assignment, candidates, judging);
  const scores = new Map(judged.map((entry, index) => [entry, marks[index] ?? []]));
  const hasTimes = judged.some(({ time }) => time);

  return planned.map(({ team, entries }): Outcome => {
    const choice = choose(team, entries, scores, clocks, assignment);
    const [unread] = team.sent;
    const time = choice
      ? choice.entry.time
      : unread && (listedTimes(team, unread, clocks).at(-1) ?? unread.handin.time);
    const arrival = { time, isFlaggedLate: unread?.handin.isFlaggedLate, extension: extensionOf(team, clocks) };
    const lateness = choice?.entry.lateness ?? latenessOf(assignment, arrival);
    const lacksTime = Boolean(unread && !time && assignment.due && hasTimes);
    return { team, choice, attempts: new Set(entries.map(({ hash }) => hash)).size, time, lateness, lacksTime };
  });
}

/**
 * A new row was written for the work that the last run showed. Without a last run that is the work at hand, unless
 * there are several attempts to choose from. Records what it finds in `adjusted`.
 */
function staleAmong(
  rows: Keyed<Adjustment>[],
  { choice, attempts }: Outcome,
  earlier: string | null | undefined,
  adjusted: Past['adjusted'],
): Adjusted['stale'] {
  const work = choice?.entry.hash ?? 'none';
  return rows.filter(({ value: { key, points, marks, isAccepted } }) => {
    const first = attempts > 1 && !isAccepted ? 'unknown' : work;
    adjusted[key] ??= earlier === undefined ? first : (earlier ?? 'none');
    return adjusted[key] !== work && (points !== 0 || marks.length > 0 || isAccepted);
  });
}
