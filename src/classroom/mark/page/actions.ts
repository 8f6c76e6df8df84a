import type { Criterion } from '../sheet.js';
import { ownGroups } from './alike.js';
import { commentDraft, confirmationDrafts, markDraft } from './drafts.js';
import { showKata } from './moving.js';
import { save } from './saving.js';
import {
  course,
  criterionIndex,
  cursor,
  dialog,
  kata,
  kataIndex,
  ledger,
  notice,
  places,
  shown,
  type Target,
} from './state.js';

// Each takes the student who is on show at once, as the marker may have moved on by the time it is saved.

export function giveMark(criterion: Criterion, points: number | null, isSettling = false): void {
  const seen = shown.value;
  if (seen) save(() => [markDraft(seen, criterion, points, isSettling)]);
}

/** Also shows the kata that the criterion is about. */
export function chooseCriterion(index: number): void {
  const { rubric, katas } = course.value;
  criterionIndex.value = Math.min(Math.max(index, 0), rubric.length - 1);
  const about = katas.findIndex(({ id }) => id === rubric[criterionIndex.value]?.kata);
  if (about >= 0 && about !== kataIndex.value) showKata(about);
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

export function confirmStale(): void {
  const seen = shown.value;
  if (seen && confirmationDrafts(seen).length > 0) save(() => confirmationDrafts(seen));
}

export function startSharing(): void {
  if (ownGroups.value.length > 0) dialog.value = { type: 'share' };
  else notice.value = "Nobody else's work on this kata is like this.";
}
