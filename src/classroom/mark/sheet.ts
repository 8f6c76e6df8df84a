import { rounded, sum } from '../../support/numbers.js';
import type { CommentEntry, MarkEntry, ReusableEntry } from './entries.js';
import { agree, type Ledger } from './ledger.js';

// The page and the grader both score with this file, so they cannot differ.

export interface Criterion {
  /** Unique in the assignment. */
  id: string;
  title: string;
  points: number;
  kata?: string | undefined;
}

/** One submission, as far as its marks depend on it. */
export interface Markable {
  key: string;
  /** A hash of each kata's work, and under `WHOLE` of all of it. Empty when nothing was handed in. */
  versions: Record<string, string>;
  /** The marks that a spreadsheet gives it. */
  fromTable: MarkEntry[];
}

export const WHOLE = '*';

export interface CriterionMark {
  criterion: Criterion;
  /** Null while it is unmarked or disputed. */
  points: number | null;
  /** Absent: there is no work to mark, which earns 0. */
  state: 'marked' | 'unmarked' | 'disputed' | 'absent';
  marks: MarkEntry[];
  /** What reusable comments add to the mark. */
  fromComments: number;
  /** Whether any of them gives points. */
  awards: boolean;
  isStale: boolean;
}

export interface Comment {
  entry: CommentEntry;
  text: string;
  /** A reusable comment's points count once, however many lines it is put on. */
  points: number;
  criterion: string | undefined;
  isDisputed: boolean;
  isStale: boolean;
}

export interface HandMarks {
  criteria: CriterionMark[];
  /** Of the criteria that are marked. */
  total: number;
  /** The points of comments that belong to no criterion. */
  extra: number;
  comments: Comment[];
  /** Why the grade is not final. */
  holds: string[];
}

export function versionOf({ versions }: Pick<Markable, 'versions'>, kata: string | undefined): string | undefined {
  return Object.hasOwn(versions, kata ?? WHOLE) ? versions[kata ?? WHOLE] : undefined;
}

/** What a mark on work that was not handed in has for a version. */
export const NO_WORK = 'none';

export function sheetOf(work: Markable, rubric: Criterion[], ledger: Ledger): HandMarks {
  const fromTable = work.fromTable.filter(({ id }) => !ledger.replaced.has(id));
  const entries = [...fromTable, ...(ledger.byStudent.get(work.key) ?? [])];
  const comments = commentsIn(
    entries.filter((entry) => entry.type === 'comment'),
    work,
    ledger,
  );
  const marks = entries.filter((entry) => entry.type === 'mark');
  const criteria = rubric.map((criterion) =>
    criterionMark(
      criterion,
      marks.filter((mark) => mark.criterion === criterion.id),
      comments.filter((comment) => comment.criterion === criterion.id),
      versionOf(work, criterion.kata),
    ),
  );
  return {
    criteria,
    total: rounded(sum(criteria.map(({ points }) => points ?? 0))),
    extra: rounded(sum(comments.map(({ criterion, points }) => (criterion === undefined ? points : 0)))),
    comments,
    holds: holdsOf(criteria, comments),
  };
}

function commentsIn(entries: CommentEntry[], work: Markable, { reusables }: Ledger): Comment[] {
  const counted = new Set<ReusableEntry>();
  return entries.flatMap((entry): Comment[] => {
    const isStale = entry.version !== (versionOf(work, entry.kata) ?? NO_WORK);
    if (entry.reusable === undefined) {
      return [{ entry, text: entry.text ?? '', points: 0, criterion: undefined, isDisputed: false, isStale }];
    }
    const versions = reusables.get(entry.reusable) ?? [];
    const [first] = versions;
    if (!first) return [];
    const isDisputed = !agree(versions);
    const points = isDisputed || counted.has(first) ? 0 : first.points;
    counted.add(first);
    return [{ entry, text: first.text, points, criterion: first.criterion, isDisputed, isStale }];
  });
}

function criterionMark(
  criterion: Criterion,
  marks: MarkEntry[],
  comments: Comment[],
  version: string | undefined,
): CriterionMark {
  const fromComments = rounded(sum(comments.map(({ points }) => points)));
  const seen = marks.flatMap((mark) => mark.version ?? []);
  const awards = comments.some(({ points }) => points > 0);
  const known = {
    criterion,
    marks,
    fromComments,
    awards,
    isStale: seen.length > 0 && !seen.includes(version ?? NO_WORK),
  };
  if (new Set(marks.map(({ points }) => points)).size > 1 || comments.some(({ isDisputed }) => isDisputed)) {
    return { ...known, points: null, state: 'disputed' };
  }
  if (marks.length === 0 && comments.every(({ points }) => points === 0)) {
    return version ? { ...known, points: null, state: 'unmarked' } : { ...known, points: 0, state: 'absent' };
  }

  return {
    ...known,
    points: rounded(Math.min(Math.max(startOf(known) + fromComments, 0), criterion.points)),
    state: 'marked',
  };
}

/** What comments' points are added to. Without a mark, deductions come off full points, and awards build up from 0. */
export function startOf({ criterion, marks, awards }: Pick<CriterionMark, 'criterion' | 'marks' | 'awards'>): number {
  return marks[0]?.points ?? (awards ? 0 : criterion.points);
}

function holdsOf(criteria: CriterionMark[], comments: Comment[]): string[] {
  const unmarked = criteria.filter(({ state }) => state === 'unmarked').map(({ criterion }) => criterion.title);
  const holds = criteria.flatMap(({ criterion: { title, points }, marks, isStale }) => [
    new Set(marks.map((mark) => mark.points)).size > 1 &&
      `Markers disagree on ${title}: ${marks.map((mark) => `${mark.points} (${mark.marker})`).join(', ')}.`,
    marks.some((mark) => mark.points > points) && `${title} has a mark above its ${points} points.`,
    isStale && `${title} was marked before the work changed.`,
  ]);
  const all = [
    unmarked.length > 0 && `Unmarked: ${unmarked.join(', ')}.`,
    ...holds,
    ...comments.map(({ isDisputed, text }) => isDisputed && `Markers disagree on the reusable comment "${text}".`),
    comments.some(({ isStale }) => isStale) && 'A comment was made before the work changed.',
  ];
  return [...new Set(all.filter((hold) => hold !== false))];
}
