import { batch } from '@preact/signals';
import { errorMessage } from '../../../support/errors.js';
import type { Entry } from '../entries.js';
import { loadClass } from './moving.js';
import { type Draft, fetchMarks, postMarks, postUpdate } from './server.js';
import { course, failure, isUpdating, marks, notice, saving } from './state.js';

// Saves and refreshes take turns, so that each knows what the one before it did.
let queue: Promise<unknown> = Promise.resolve();
let waiting = 0;
let undoing: Draft[] = [];

function inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
  const result = queue.then(job);
  queue = result.catch(() => {});
  return result;
}

export const isSaving = (): boolean => waiting > 0;

export function refuse(reason: string): void {
  [saving.value, failure.value] = ['failed', `Not saved. ${reason}`];
}

/** Whether the entries reached the disk. */
export function save(draft: () => Draft[] | Promise<Draft[]>): Promise<boolean> {
  waiting++;
  saving.value = 'saving';
  return inTurn(async () => {
    try {
      const saved = await postMarks(await draft());
      undoing = reverseOf(saved);
      batch(() => {
        marks.value = { ...marks.value, entries: [...marks.value.entries, ...saved] };
        failure.value = '';
        if (waiting === 1) saving.value = 'saved';
      });
      return true;
    } catch (error) {
      refuse(errorMessage(error));
      return false;
    } finally {
      waiting--;
    }
  });
}

/** Nothing is ever erased: what was replaced is written again. */
function reverseOf(saved: Entry[]): Draft[] {
  const replaced = new Set(saved.flatMap(({ replaces }) => replaces));
  const { submissions } = course.value;
  const before = [...marks.value.entries, ...submissions.flatMap(({ fromTable }) => fromTable)];
  return [
    { type: 'removal', replaces: saved.map(({ id }) => id) },
    ...before
      .filter(({ id, type }) => replaced.has(id) && type !== 'removal')
      .map((entry) => ({ ...entry, replaces: [] })),
  ];
}

export async function undo(): Promise<void> {
  await queue;
  if (undoing.length > 0 && (await save(() => undoing))) notice.value = 'The last change is undone.';
}

/** The same list when all of them are this tab's own, so that nothing is scored again. */
function withAdded(added: Entry[]): Entry[] {
  const { entries } = marks.value;
  const known = new Set(entries.map(({ id }) => id));
  const unknown = added.filter(({ id }) => !known.has(id));
  return unknown.length > 0 ? [...entries, ...unknown] : entries;
}

/** Takes in what other tabs, markers and gradings have done. */
export function refresh(): Promise<void> {
  return inTurn(async () => {
    const news = await fetchMarks(marks.value.revision);
    if (!news) return;
    const latest = news.isAddition ? { ...news, entries: withAdded(news.entries) } : news;
    const { revision, grading } = marks.value;
    // Until the class has loaded too, this revision counts as unseen.
    marks.value = { ...latest, revision, grading };
    if (latest.grading !== grading) await loadClass();
    marks.value = latest;
  });
}

export async function updateGrades(): Promise<void> {
  if (isUpdating.value) return;
  isUpdating.value = true;
  try {
    await queue;
    await postUpdate();
    await refresh();
    notice.value = 'The grades, feedback and report are written again.';
  } catch (error) {
    failure.value = errorMessage(error);
  }
  isUpdating.value = false;
}
