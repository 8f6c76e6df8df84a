import { lineOf } from '../placing.js';
import type { Comment, Criterion } from '../sheet.js';
import { ownGroups } from './alike.js';
import { commentDraft, confirmationDrafts, markDraft } from './drafts.js';
import { chooseCriterion } from './moving.js';
import { save } from './saving.js';
import {
  begun,
  course,
  criterionIndex,
  cursor,
  dialog,
  kata,
  ledger,
  notice,
  places,
  sheet,
  shown,
  type Target,
} from './state.js';

// Each takes the student who is on show at once, as the marker may have moved on by the time it is saved.

export function giveMark(criterion: Criterion, points: number | null, isSettling = false): void {
  const seen = shown.value;
  if (!seen) return;
  const { key } = seen.submission;
  if (begun.value.student !== key) begun.value = { student: key, criterion: course.value.rubric.indexOf(criterion) };
  save(() => [markDraft(seen, criterion, points, isSettling)]);
}

export function giveFullMarks(): void {
  const criterion = course.value.rubric[criterionIndex.value];
  if (!criterion) return;
  giveMark(criterion, criterion.points);
  chooseCriterion(criterionIndex.value + 1);
}

/** The chosen line, or else the kata on show. */
export function targetAtCursor(): Target {
  const place = places.value[cursor.value ?? -1];
  return { ...(kata.value && { kata: kata.value.id }), ...(place && { place }) };
}

export function startComment(target: Target = targetAtCursor()): void {
  if (shown.value) dialog.value = { type: 'comment', target };
}

export function applyReusable(index: number): void {
  const [seen, target, reusable] = [shown.value, targetAtCursor(), [...ledger.value.reusables.keys()][index]];
  if (seen && reusable) save(() => [commentDraft(seen, target, { reusable })]);
}

export function remove(entries: { id: string }[]): Promise<boolean> {
  return save(() => [{ type: 'removal', replaces: entries.map(({ id }) => id) }]);
}

export function editComment({ entry }: Comment): void {
  const versions = ledger.value.reusables.get(entry.reusable ?? '');
  dialog.value = versions ? { type: 'reusable', versions } : { type: 'comment', target: entry, editing: entry };
}

/** With the last comment on the chosen line. With no line chosen, the last that is on none. */
export function withCommentAtCursor(act: (comment: Comment) => unknown): void {
  const { place } = targetAtCursor();
  const found = sheet.value?.comments.findLast((comment) => {
    const { entry } = comment;
    if (entry.kata !== kata.value?.id) return !entry.kata && !place;
    const line = lineOf(comment, kata.value?.files ?? {});
    return line === place?.line && (!place || entry.place?.file === place.file);
  });
  if (found) act(found);
}

export function confirmStale(): void {
  const seen = shown.value;
  if (seen && confirmationDrafts(seen).length > 0) save(() => confirmationDrafts(seen));
}

export function startSharing(): void {
  if (ownGroups.value.length > 0) dialog.value = { type: 'share' };
  else notice.value = "Nobody else's work on this kata is like this.";
}
