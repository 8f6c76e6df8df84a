import { KataError } from '../../../support/errors.js';
import { groupBy } from '../../../support/lists.js';
import { rounded, sum } from '../../../support/numbers.js';
import { type Person, peopleIn } from './people.js';
import { type Result, type Results, readResults } from './read-results.js';

const LOW_PERCENT = 60;
const STEEP_DROP = 25;

export interface Cell {
  assignment: string;
  /** As in grades.json; "held" where the grade is not final, and "unlisted" where the results lack the student. */
  status: string;
  score: number | null;
  late: boolean;
}

export interface TermStudent {
  id: string;
  name: string;
  assignments: Cell[];
  /** Without the assignments that are held. */
  score: number;
  maxScore: number;
  percent: number | null;
  /** Why they are falling behind; empty if they are not. */
  behind: string[];
}

export interface Term {
  assignments: { id: string; title: string; folder: string; maxScore: number; mean: number | null }[];
  students: TermStudent[];
  /** Weakest first: the mean share of a kata's points, among those who handed in the assignment. */
  concepts: { concept: string; percent: number; katas: string[] }[];
  warnings: string[];
}

const percentOf = (score: number, most: number): number | null => (most > 0 ? rounded((score / most) * 100) : null);
const meanOf = (values: number[]): number | null => (values.length > 0 ? rounded(sum(values) / values.length) : null);
const maxScoreOf = ({ students }: Results): number => students[0]?.maxScore ?? 0;
const isFinal = ({ status, isHeld }: Result): boolean => status === 'graded' && !isHeld;

export function readTerm(folders: string[]): Term {
  const warnings: string[] = [];
  const warn = (warning: string): void => void warnings.push(warning);
  const given = folders.map((folder) => readResults(folder, warn));
  for (const [id, same] of groupBy(given, (results) => results.id)) {
    if (same.length > 1)
      throw new KataError(
        `${same.map(({ folder }) => folder).join(' and ')} are both results of "${id}". Name one of them.`,
      );
  }
  // A shell puts hw10 before hw2.
  const assignments = given.every(({ due }) => due)
    ? given.toSorted((a, b) => Date.parse(a.due ?? '') - Date.parse(b.due ?? ''))
    : given;
  const { compare } = new Intl.Collator('en', { numeric: true });
  return {
    assignments: assignments.map((results) => {
      const { id, title, folder, students } = results;
      return {
        id,
        title,
        folder,
        maxScore: maxScoreOf(results),
        mean: meanOf(students.filter(isFinal).map(({ score }) => score)),
      };
    }),
    students: peopleIn(assignments, warn)
      .map((person) => termOf(person, assignments))
      .sort((a, b) => compare(a.id, b.id)),
    concepts: conceptsIn(assignments),
    warnings,
  };
}

function termOf({ id, name, results }: Person, assignments: Results[]): TermStudent {
  const cells = assignments.map((assignment, column) => {
    const result = results[column];
    const status = result?.isHeld ? 'held' : (result?.status ?? 'unlisted');
    const cell = {
      assignment: assignment.id,
      status,
      score: result && !result.isHeld ? result.score : null,
      late: result?.late ?? false,
    };
    return { cell, most: maxScoreOf(assignment) };
  });
  const counted = cells.filter(({ cell }) => cell.status !== 'held');
  const score = rounded(sum(counted.map(({ cell }) => cell.score ?? 0)));
  const maxScore = rounded(sum(counted.map(({ most }) => most)));
  const percent = percentOf(score, maxScore);

  const lacking = cells
    .filter(({ cell }) => ['missing', 'unlisted', 'unreadable'].includes(cell.status))
    .map(({ cell }) => cell.assignment);
  const percents = counted.map(({ cell, most }) => percentOf(cell.score ?? 0, most) ?? 100);
  const [latest, before] = [percents.at(-1) ?? 0, meanOf(percents.slice(0, -1))];
  const last = counted.at(-1)?.cell;
  const behind = [
    percent !== null && percent < LOW_PERCENT && `below ${LOW_PERCENT}%`,
    lacking.length > 0 &&
      (lacking.length > 1 || lacking[0] === assignments.at(-1)?.id) &&
      `no work for ${lacking.join(', ')}`,
    last?.status === 'graded' &&
      before !== null &&
      before - latest >= STEEP_DROP &&
      `fell from ${Math.round(before)}% to ${Math.round(latest)}% in ${last.assignment}`,
  ];
  return {
    id,
    name,
    assignments: cells.map(({ cell }) => cell),
    score,
    maxScore,
    percent,
    behind: behind.filter((reason) => reason !== false),
  };
}

function conceptsIn(assignments: Results[]): Term['concepts'] {
  const shares = assignments.flatMap(({ students, concepts }) =>
    students
      .filter(({ status }) => status === 'graded')
      .flatMap(({ katas }) => katas.filter(({ maxScore }) => maxScore > 0))
      .flatMap(({ id, score, maxScore }) =>
        (concepts.get(id) ?? []).map((concept) => ({ concept, id, percent: (score / maxScore) * 100 })),
      ),
  );
  return [...groupBy(shares, ({ concept }) => concept)]
    .map(([concept, some]) => ({
      concept,
      percent: meanOf(some.map(({ percent }) => percent)) ?? 0,
      katas: [...new Set(some.map(({ id }) => id))],
    }))
    .sort((a, b) => a.percent - b.percent || (a.concept < b.concept ? -1 : 1));
}
