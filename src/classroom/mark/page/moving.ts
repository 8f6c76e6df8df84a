import { batch } from '@preact/signals';
import { errorMessage } from '../../../support/errors.js';
import type { WorkRecord } from '../records.js';
import type { Submission } from '../views.js';
import { listed } from './alike.js';
import { fetchClass, fetchWork } from './server.js';
import {
  begun,
  course,
  criterionIndex,
  cursor,
  failure,
  isAnonymous,
  kataIndex,
  notice,
  places,
  sheets,
  shown,
  standings,
} from './state.js';

const MAX_KEPT = 50;
const kept = new Map<string, Promise<WorkRecord>>();
/** Ahead of `shown` while the work is on its way. */
let wanted = location.hash.slice(1);

export function workOf({ key }: Submission): Promise<WorkRecord> {
  const work = kept.get(key) ?? fetchWork(key, isAnonymous.value);
  if (kept.size > MAX_KEPT) kept.clear();
  kept.set(key, work);
  work.catch(() => kept.delete(key));
  return work;
}

export async function show(submission: Submission): Promise<void> {
  wanted = submission.key;
  const work = await workOf(submission).catch((error: unknown) => {
    failure.value = errorMessage(error);
  });
  if (!work || wanted !== submission.key) return;
  batch(() => {
    if (shown.value?.submission.key !== submission.key) {
      const open =
        sheets.value.get(submission.key)?.criteria.flatMap(({ points }, index) => (points === null ? [index] : [])) ??
        [];
      [cursor.value, notice.value] = [undefined, ''];
      if (open.length > 0) chooseCriterion(open.find((index) => index === begun.value.criterion) ?? open[0] ?? 0);
    }
    shown.value = { submission, work };
  });
  history.replaceState(null, '', `#${submission.key}`);
  for (const next of [onward(1)[0], onward(1).find(needsMarker)]) if (next) workOf(next);
}

export async function loadClass(): Promise<void> {
  course.value = await fetchClass(isAnonymous.value);
  kept.clear();
  const { submissions, katas, title } = course.value;
  document.title = `${title}: marking`;
  if (!shown.value || kataIndex.value >= katas.length)
    kataIndex.value = Math.max(
      katas.findIndex(({ starter }) => starter),
      0,
    );
  const first = submissions.find(({ key }) => key === wanted) ?? submissions.find(needsMarker) ?? submissions[0];
  if (first) await show(first);
}

const needsMarker = ({ key }: Submission): boolean => ['unmarked', 'doubtful'].includes(standings.value.get(key) ?? '');

/** The other listed students, from this one round to it again. This one may just have dropped out of the list. */
function onward(direction: 1 | -1): Submission[] {
  const all = direction > 0 ? course.value.submissions : course.value.submissions.toReversed();
  const at = all.findIndex(({ key }) => key === wanted);
  const isListed = new Set(listed.value);
  return [...all.slice(at + 1), ...all.slice(0, Math.max(at, 0))].filter((each) => isListed.has(each));
}

export async function stepStudent(direction: 1 | -1): Promise<void> {
  const [next] = onward(direction);
  if (next) await show(next);
}

export async function nextUnmarked(): Promise<void> {
  const next = onward(1).find(needsMarker);
  if (next) await show(next);
  else notice.value = 'Nobody else in the list is left to mark.';
}

export function showKata(index: number): void {
  const count = course.value.katas.length;
  batch(() => {
    [kataIndex.value, cursor.value] = [(index + count) % count, undefined];
  });
}

/** Also shows the kata that the criterion is about. */
export function chooseCriterion(index: number): void {
  const { rubric, katas } = course.value;
  criterionIndex.value = Math.min(Math.max(index, 0), rubric.length - 1);
  const about = katas.findIndex(({ id }) => id === rubric[criterionIndex.value]?.kata);
  if (about >= 0 && about !== kataIndex.value) showKata(about);
}

export function stepLine(lines: number): void {
  const last = places.value.length - 1;
  if (last >= 0) cursor.value = Math.min(Math.max((cursor.value ?? -1) + lines, 0), last);
}

export async function toggleNames(): Promise<void> {
  if (course.value.isAlwaysAnonymous) return;
  isAnonymous.value = !isAnonymous.value;
  sessionStorage.setItem('anonymous', String(isAnonymous.value));
  await loadClass();
}
