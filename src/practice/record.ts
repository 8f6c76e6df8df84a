import { join } from 'node:path';
import { type Attempt, attemptText, isUntouched } from '../kata/attempt.js';
import { isQuiz } from '../kinds/kinds.js';
import { variantCount } from '../pack/variants.js';
import type { Verdict } from '../runner/verdict.js';
import { localDate } from '../support/dates.js';
import { keepCopy } from '../support/files.js';
import { hash } from '../support/hash.js';
import { normalizeId } from '../support/text.js';
import { type Entry, editEntry, keyOf, type Progress } from '../workspace/progress.js';
import { PROGRESS_FILE, STATE_FOLDER, type Workspace } from '../workspace/workspace.js';
import { type Exercise, effortIn, entryFor } from './exercise.js';
import { rate } from './rating.js';
import { backupsIn, restoreStarter } from './restore.js';

type Change<Result> = (entry: Entry, progress: Progress) => Result;

function edit<Result>({ workspace, kata }: Exercise, change: Change<Result>): Promise<Result> {
  return workspace.progress.update((state) => change(editEntry(state, workspace.pack, kata), state));
}

/** For what is recorded on the side: a workspace that cannot be written still gets its verdicts and hints. */
function note<Result>({ workspace, kata }: Exercise, change: Change<Result>): Promise<Result> {
  return workspace.progress.tryUpdate((state) => change(editEntry(state, workspace.pack, kata), state));
}

export async function recordOpened({ workspace, kata }: Exercise): Promise<void> {
  const key = keyOf(workspace.pack, kata);
  if ((await workspace.progress.read()).current === key) return;
  await workspace.progress.tryUpdate((progress) => {
    progress.current = key;
  });
}

export function recordFirstTrack({ progress }: Workspace, track: string): Promise<void> {
  return progress.tryUpdate((state) => {
    state.firstTrack = track;
    delete state.current;
  });
}

/** A finished kata stays finished, whatever is tried in its file afterwards. */
function isOpen(entry: Entry, { isReview }: Exercise): boolean {
  return isReview ? entry.review !== undefined : entry.status !== 'done';
}

export async function recordAttempt(exercise: Exercise, attempt: Attempt, verdict: Verdict): Promise<void> {
  const source = attemptText(attempt);
  const isStarter = verdict.status === 'failed' && isUntouched(exercise.kata, attempt);
  if (isStarter || !isOpen(await entryFor(exercise), exercise)) return;
  if (verdict.status === 'passed') return conclude(exercise, true);
  await note(exercise, (entry) => {
    const effort = effortIn(entry, exercise);
    if (effort.lastMiss !== hash(source)) effort.misses++;
    effort.lastMiss = hash(source);
  });
}

/** Ends an exercise without a pass. A review brings the kata back soon. */
export async function recordGivenUp(exercise: Exercise): Promise<void> {
  await recordReveal(exercise);
  await conclude(exercise, false);
}

async function conclude(exercise: Exercise, hasPassed: boolean): Promise<void> {
  const { reschedule } = await import('./schedule.js');
  await note(exercise, (entry, progress) => {
    if (!isOpen(entry, exercise)) return;
    const now = new Date();
    const effort = effortIn(entry, exercise);
    if (!exercise.workspace.pack.assignment) {
      entry.schedule = reschedule(entry.schedule, rate(exercise.kata.kind, effort), now);
    }
    delete entry.lastMiss;
    delete entry.review;
    if (entry.status !== 'done') entry.status = hasPassed ? 'done' : 'skipped';
    if (!hasPassed) return;
    entry.firstTry ??= entry.misses === 0 && !entry.revealed;
    entry.doneAt ??= now.toISOString();
    progress.activity[localDate(now)] = (progress.activity[localDate(now)] ?? 0) + 1;
  });
}

/** An assignment's quiz: the answer is kept for the instructor, and not marked. */
export function recordAnswer(exercise: Exercise, answer: string): Promise<void> {
  return edit(exercise, (entry) => {
    entry.answer = answer;
    entry.status = 'done';
  });
}

export function recordStudentId({ pack, progress }: Pick<Workspace, 'pack' | 'progress'>, id: string): Promise<void> {
  return progress.update((state) => {
    const isAnother = normalizeId(state.studentId ?? id) !== normalizeId(id);
    state.studentId = id;
    if (!isAnother || !pack.assignment?.variants) return;
    // Those answers were to another student's programs.
    for (const kata of pack.katas.filter((each) => variantCount(each) > 1))
      editEntry(state, pack, kata).status = 'todo';
  });
}

/** Unlocks one more hint, and gives all that are unlocked. */
export function takeHint(exercise: Exercise): Promise<string[]> {
  const { hints } = exercise.kata;
  return note(exercise, (entry) => {
    const effort = effortIn(entry, exercise);
    effort.hints = Math.min(effort.hints + 1, hints.length);
    return hints.slice(0, effort.hints);
  });
}

export function recordReveal(exercise: Exercise): Promise<void> {
  return note(exercise, (entry) => {
    if (isOpen(entry, exercise)) effortIn(entry, exercise).revealed = true;
  });
}

/** False when the kata is done already, which it stays. */
export function recordSkip(exercise: Exercise): Promise<boolean> {
  return edit(exercise, (entry) => {
    if (entry.status !== 'done') entry.status = 'skipped';
    return entry.status === 'skipped';
  });
}

/** Gives the path of the copy of the learner's work, when there was any. */
export function resetExercise(exercise: Exercise): Promise<string | undefined> {
  return edit(exercise, (entry) => {
    if (!exercise.isReview) entry.status = 'todo';
    return !isQuiz(exercise.kata) ? restoreStarter(exercise.workspace.root, exercise.kata, exercise.folder) : undefined;
  });
}

/** Resets every kata of the pack as if one by one, and goes back to the beginning. Gives the paths of the copies. */
export function resetAll({
  root,
  pack,
  progress,
  folderOf,
}: Workspace): Promise<{ progress: string; backups: Record<string, string> }> {
  return progress.update((state) => {
    const copy = keepCopy(join(root, STATE_FOLDER, PROGRESS_FILE), backupsIn(root), 'progress', '.json');
    const backups = pack.katas.flatMap((kata) => {
      if (state.katas[keyOf(pack, kata)]) editEntry(state, pack, kata).status = 'todo';
      const backup = !isQuiz(kata) && restoreStarter(root, kata, folderOf(kata));
      return backup ? [[kata.id, backup]] : [];
    });
    delete state.current;
    return { progress: copy, backups: Object.fromEntries(backups) };
  });
}
