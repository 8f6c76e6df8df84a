import { join } from 'node:path';
import * as v from 'valibot';
import { KataError } from '../../support/errors.js';
import { parseRecord } from '../../support/json.js';
import { groupBy } from '../../support/lists.js';
import { normalizeId, readTextIfPresent } from '../../support/text.js';
import type { Student } from '../people/student.js';
import type { Grade } from '../score/grades.js';

// The last run's grades.json, and what has changed since.

const earlierSchema = v.object({
  id: v.string(),
  platformId: v.nullish(v.string()),
  name: v.string(),
  status: v.string(),
  score: v.number(),
  penalty: v.number(),
  adjustment: v.number(),
  katas: v.array(v.object({ id: v.string(), score: v.number() })),
  rubric: v.optional(v.array(v.object({ id: v.string(), points: v.nullable(v.number()) })), []),
  held: v.optional(v.array(v.string()), []),
  work: v.optional(v.nullable(v.string())),
});

export type Earlier = v.InferOutput<typeof earlierSchema>;

export interface Change {
  id: string;
  name: string;
  /** Null for a student who is new, or gone. */
  from: number | null;
  to: number | null;
  reasons: string[];
}

/** Undefined for a first run. A folder of another assignment is refused: its adjustments and marks are not for this one. */
export function readEarlier(out: string, assignmentId: string): Earlier[] | undefined {
  const { assignment, students } = parseRecord(readTextIfPresent(join(out, 'grades.json')) ?? '') ?? {};
  if (typeof assignment === 'string' && assignment !== assignmentId)
    throw otherAssignment(out, assignment, assignmentId);
  if (!Array.isArray(students)) return undefined;
  return students.flatMap((student) => {
    const parsed = v.safeParse(earlierSchema, student);
    return parsed.success ? [parsed.output] : [];
  });
}

export const otherAssignment = (out: string, theirs: string, ours: string): KataError =>
  new KataError(
    `${out} holds the results of "${theirs}", with its adjustments and marks. Give "${ours}" its own folder with --out.`,
  );

/** By the id that they had, which may have been another of theirs. */
export function pairWithEarlier(students: Student[], earlier: Earlier[]): Map<Student, Earlier> {
  const pairs = new Map<Student, Earlier>();
  const taken = new Set<Earlier>();
  const pairBy = (
    keyOf: (each: Earlier) => string | null | undefined,
    keysOf: (student: Student) => (string | undefined)[],
  ): void => {
    const byKey = groupBy(earlier, (each) => normalizeId(keyOf(each) ?? ''));
    for (const student of students.filter((each) => !pairs.has(each))) {
      const found = keysOf(student)
        .flatMap((key) => (key && byKey.get(normalizeId(key))) || [])
        .find((each) => !taken.has(each));
      if (!found) continue;
      pairs.set(student, found);
      taken.add(found);
    }
  };
  pairBy(
    (each) => each.platformId ?? each.id,
    (student) => [student.platformId],
  );
  pairBy(
    (each) => each.id,
    (student) => [student.id],
  );
  pairBy(
    (each) => each.id,
    (student) => student.ids,
  );
  return pairs;
}

export function changesSince(earlier: Earlier[], pairs: Map<Student, Earlier>, grades: Grade[]): Change[] {
  const changed = grades.flatMap((grade): Change[] => {
    const { student, score, status } = grade;
    const before = pairs.get(student);
    const reasons = before ? reasonsFor(before, grade) : status === 'missing' && score === 0 ? [] : ['is new'];
    return reasons.length > 0
      ? [{ id: student.id, name: student.name, from: before?.score ?? null, to: score, reasons }]
      : [];
  });
  const paired = new Set(pairs.values());
  const gone = earlier.filter((each) => !paired.has(each) && (each.status !== 'missing' || each.score !== 0));
  return [
    ...changed,
    ...gone.map(({ id, name, score }) => ({ id, name, from: score, to: null, reasons: ['is gone'] })),
  ];
}

function reasonsFor(before: Earlier, grade: Grade): string[] {
  const [wasHeld, isHeld] = [before.held.length > 0, grade.held.length > 0];
  if (before.score === grade.score && before.status === grade.status && wasHeld === isHeld) return [];
  const moved = (label: string, from: unknown, to: unknown): string[] =>
    from === to ? [] : [`${label} ${from} to ${to}`];
  const katas = [...new Set([...before.katas.map(({ id }) => id), ...grade.marks.map(({ kata }) => kata.id)])].flatMap(
    (id) =>
      moved(
        id,
        before.katas.find((each) => each.id === id)?.score ?? 0,
        grade.marks.find(({ kata }) => kata.id === id)?.score ?? 0,
      ),
  );
  const rubric = [
    ...new Set([...before.rubric.map(({ id }) => id), ...grade.hand.criteria.map(({ criterion }) => criterion.id)]),
  ];
  const isSameWork = before.work === grade.work;
  return [
    ...(before.status === grade.status ? [] : [`was ${before.status}, is ${grade.status}`]),
    ...(before.work && grade.work && !isSameWork ? ['other work counts'] : []),
    ...(isSameWork && katas.length > 0 ? ['the tests, the points or kata itself changed'] : []),
    ...katas,
    ...rubric.flatMap((id) =>
      moved(
        id,
        before.rubric.find((each) => each.id === id)?.points ?? 'unmarked',
        grade.hand.criteria.find(({ criterion }) => criterion.id === id)?.points ?? 'unmarked',
      ),
    ),
    ...moved('late penalty', before.penalty, grade.penalty),
    ...moved('adjustment', before.adjustment, grade.adjustment),
    ...(wasHeld === isHeld ? [] : [isHeld ? 'is now held' : 'is no longer held']),
  ];
}
