import { starterOf } from '../../kata/attempt.js';
import { isQuiz } from '../../kinds/kinds.js';
import { hash } from '../../support/hash.js';
import { mapValues } from '../../support/lists.js';
import { printable } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { type ClassRecord, hashOfMarks, type Likeness, type StudentRecord, type WorkRecord } from '../mark/records.js';
import { shapeOf } from '../mark/syntax.js';
import type { Grade } from '../score/grades.js';
import type { KataResult } from './kata-result.js';

const shortHash = (value: unknown): string => hash(JSON.stringify(value)).slice(0, 12);

function likenessOf({ isHandedIn, answer, files, tests, findings, score }: KataResult): Likeness {
  if (!isHandedIn || answer !== undefined) return {};
  const failed = tests.filter(({ status }) => status === 'failed').map(({ name, hidden }) => [name, hidden]);
  const shapes = Object.keys(files)
    .sort()
    .map((name) => [name, shapeOf(files[name] ?? '').map(({ text }) => text)]);
  // A name that the tests import, or a comment that silences the compiler, does make a difference.
  const code = shortHash([shapes, failed, score, findings.map(({ label }) => label)]);
  return { code, ...(failed.length > 0 && { failures: shortHash(failed) }) };
}

export function studentRecord({ student, status, late, held, hand }: Grade, results: KataResult[]): StudentRecord {
  const { ids, name } = student;
  return {
    ids,
    name,
    status,
    late,
    isHeld: held.length > 0,
    markable: hand.markable,
    likeness: results.map(likenessOf),
    marksHash: hashOfMarks(hand),
  };
}

/** The page works out the marks' own holds as they change. */
export function workRecord({ hand, notes, held }: Grade, results: KataResult[]): WorkRecord {
  const others = [...new Set([...held, ...notes])].filter((note) => !hand.holds.some((hold) => note.includes(hold)));
  return { versions: hand.markable.versions, notes: others.map(printable), katas: results };
}

export function classRecord({ id, title, due, rubric, items }: Assignment, students: StudentRecord[]): ClassRecord {
  const katas = items.map(({ kata }) => ({
    id: kata.id,
    title: kata.title,
    concepts: kata.concepts,
    ...(!isQuiz(kata) && { starter: mapValues(starterOf(kata), printable) }),
  }));
  return { id, title, due: due?.toISO() ?? null, rubric, katas, students };
}
