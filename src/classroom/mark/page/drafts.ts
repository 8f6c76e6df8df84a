import type { CommentEntry, MarkEntry } from '../entries.js';
import { lineOf } from '../placing.js';
import type { WorkRecord } from '../records.js';
import { type Criterion, NO_WORK, versionOf } from '../sheet.js';
import { linesOf, matchingLine } from '../syntax.js';
import type { Submission } from '../views.js';
import { workOf } from './moving.js';
import type { Draft } from './server.js';
import { course, sheets, type Target } from './state.js';

// The entries that each thing a marker does comes to.

type Seen = { submission: Submission; work: Pick<WorkRecord, 'versions'> };
type Wording = Pick<CommentEntry, 'text' | 'reusable'>;

const MAX_CODE_KEPT = 500;

const marksOf = ({ key }: Submission, { id }: Criterion): MarkEntry[] =>
  sheets.value.get(key)?.criteria.find(({ criterion }) => criterion.id === id)?.marks ?? [];
const idsOf = (entries: { id: string }[]): string[] => entries.map(({ id }) => id);

/** A marker replaces only their own mark, unless they are settling a disagreement. Null takes the mark back. */
export function markDraft(
  { submission, work }: Seen,
  criterion: Criterion,
  points: number | null,
  isSettling = false,
): Draft {
  const replaces = idsOf(
    marksOf(submission, criterion).filter(({ marker }) => isSettling || marker === course.value.marker),
  );
  if (points === null) return { type: 'removal', replaces };
  const version = versionOf(work, criterion.kata) ?? NO_WORK;
  return { type: 'mark', student: submission.key, criterion: criterion.id, points, version, replaces };
}

export function commentDraft(
  { submission, work }: Seen,
  { kata, place }: Target,
  wording: Wording,
  replaces: string[] = [],
): Draft {
  return {
    type: 'comment',
    student: submission.key,
    ...(wording.reusable === undefined ? { text: wording.text ?? '' } : { reusable: wording.reusable }),
    ...(kata && { kata }),
    ...(place && { place: { ...place, code: place.code.slice(0, MAX_CODE_KEPT) } }),
    version: versionOf(work, kata) ?? NO_WORK,
    replaces,
  };
}

const filesIn = ({ katas }: WorkRecord, kata: string | undefined): Record<string, string> =>
  katas.find(({ id }) => id === kata)?.files ?? {};

function targetIn(work: WorkRecord, { kata, place }: Target, line: number | undefined): Target {
  const code = place && line && linesOf(filesIn(work, kata)[place.file] ?? '')[line - 1];
  return {
    ...(kata && { kata }),
    ...(place && line && typeof code === 'string' && { place: { ...place, line, code } }),
  };
}

/** Says that the marks and comments made before the work changed still hold. */
export function confirmationDrafts(seen: { submission: Submission; work: WorkRecord }): Draft[] {
  const { criteria = [], comments = [] } = sheets.value.get(seen.submission.key) ?? {};
  return [
    ...criteria.flatMap(({ criterion, isStale, state, marks: [first] }) =>
      isStale && first && state !== 'disputed' ? [markDraft(seen, criterion, first.points, true)] : [],
    ),
    ...comments
      .filter(({ isStale }) => isStale)
      .map((comment) => {
        const { entry } = comment;
        const line = lineOf(comment, filesIn(seen.work, entry.kata));
        return commentDraft(seen, targetIn(seen.work, entry, line), entry, [entry.id]);
      }),
  ];
}

/** Gives others this student's marks and comments. What another already has is left as it is. */
export async function sharingDrafts(
  from: WorkRecord,
  chosen: { marks: { criterion: Criterion; points: number }[]; comments: CommentEntry[] },
  others: Submission[],
): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const submission of others) {
    for (const { criterion, points } of chosen.marks) {
      const own = sheets.value.get(submission.key)?.criteria.find((each) => each.criterion.id === criterion.id);
      if (own?.state === 'unmarked') drafts.push(markDraft({ submission, work: submission }, criterion, points));
    }
    const has = sheets.value.get(submission.key)?.comments.map(({ entry }) => entry) ?? [];
    for (const entry of chosen.comments) {
      const { kata, place, text, reusable } = entry;
      if (has.some((own) => own.kata === kata && own.text === text && own.reusable === reusable)) continue;
      const work = await workOf(submission);
      const sourceIn = (record: WorkRecord): string => filesIn(record, kata)[place?.file ?? ''] ?? '';
      const line = place && matchingLine(sourceIn(from), place.line, sourceIn(work));
      drafts.push(commentDraft({ submission, work }, targetIn(work, entry, line), entry));
    }
  }
  return drafts;
}
