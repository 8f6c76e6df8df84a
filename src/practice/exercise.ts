import { join } from 'node:path';
import type { Judge } from '../judge/judge.js';
import { hasSeveralFiles, mainFileOf, solutionOf } from '../kata/attempt.js';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { variantCount, variantFor, withVariant } from '../pack/variants.js';
import { KataError } from '../support/errors.js';
import { writeTree } from '../support/files.js';
import { type Effort, type Entry, editEntry, entryOf, type Progress } from '../workspace/progress.js';
import { readWork } from '../workspace/work.js';
import { STATE_FOLDER, type Workspace } from '../workspace/workspace.js';

/** A kata as one learner meets it: for the first time, or in a review. */
export interface Exercise {
  workspace: Workspace;
  /** A quiz is in the learner's variant. */
  kata: Kata;
  /** Where the learner's files are, and the one to open first. A quiz has none. */
  folder: string;
  file: string;
  isReview: boolean;
}

export async function firstExercise(workspace: Workspace, kata: Kata): Promise<Exercise> {
  const own = kataAsAsked(workspace.pack, await workspace.progress.read(), kata);
  return { workspace, kata: own, folder: workspace.folderOf(kata), file: workspace.fileOf(kata), isReview: false };
}

/** The file as written, unless an assignment gives each student their own variant. */
export function kataAsAsked({ assignment }: Pack, { studentId }: Progress, kata: Kata): Kata {
  if (!assignment?.variants || variantCount(kata) === 1) return withVariant(kata, 0);
  if (studentId) return variantFor(kata, assignment.id, studentId);
  throw new KataError(
    'This assignment gives each student their own quizzes. First say who you are: kata init --id <your student id>',
  );
}

export const reviewFolder = ({ root }: Workspace, { id }: Kata): string => join(root, STATE_FOLDER, 'review', id);

/** Starts a review, or takes up the one under way. */
export async function reviewExercise(workspace: Workspace, kata: Kata, judge: Judge): Promise<Exercise> {
  const { root, pack, progress } = workspace;
  const entry = entryOf(await progress.read(), pack, kata);
  if (pack.assignment) throw new KataError('An assignment has no reviews. Run "kata start" to work on it.');
  if (entry.status !== 'done' && !entry.schedule) {
    throw new KataError(`"${kata.id}" is not done yet, so there is nothing to review. Run "kata start ${kata.id}".`);
  }
  const variant = entry.review ? (entry.variant ?? 0) : await freshVariant(kata, entry.variant ?? 0, judge);
  const folder = reviewFolder(workspace, kata);
  const exercise = {
    workspace,
    kata: withVariant(kata, variant),
    folder,
    file: join(folder, mainFileOf(kata)),
    isReview: true,
  };
  if (!isQuiz(kata) && (!entry.review || !readWork(kata, folder))) {
    const [{ kataContents }, { writeDerivedFiles }, { restoreStarter }] = await Promise.all([
      import('../workspace/contents.js'),
      import('../workspace/derived.js'),
      import('./restore.js'),
    ]);
    restoreStarter(root, kata, folder);
    writeTree(folder, Object.entries(kataContents(kata, 3)));
    await writeDerivedFiles([kata], () => folder);
  }
  await progress.update((state) => {
    const edited = editEntry(state, pack, kata);
    edited.review ??= { misses: 0, hints: 0 };
    if (variant > 0 || edited.variant) edited.variant = variant;
  });
  return exercise;
}

const MAX_VARIANTS_TRIED = 24;

/** The next variant whose answer is not the one that the learner gave last time. */
async function freshVariant(kata: Kata, last: number, judge: Judge): Promise<number> {
  const count = variantCount(kata);
  if (count === 1) return 0;
  const answerOf = async (variant: number): Promise<string> => (await judge.solve(withVariant(kata, variant))).answer;
  const known = await answerOf(last);
  for (let step = 1; step < Math.min(count, MAX_VARIANTS_TRIED); step++) {
    if ((await answerOf(last + step)) !== known) return (last + step) % count;
  }
  return (last + 1) % count;
}

/** The path to show the learner: their file, or the folder of their files. */
export function placeToEdit({ kata, folder, file }: Pick<Exercise, 'kata' | 'folder' | 'file'>): string {
  return hasSeveralFiles(kata) ? folder : file;
}

export function effortIn(entry: Entry, { isReview }: Exercise): Effort {
  if (!isReview) return entry;
  entry.review ??= { misses: 0, hints: 0 };
  return entry.review;
}

export async function entryFor({ workspace, kata }: Exercise): Promise<Entry> {
  return entryOf(await workspace.progress.read(), workspace.pack, kata);
}

/** Whether there is anything to reveal. An imported kata may have neither reference nor explanation. */
export function hasSolution({ workspace, kata }: Exercise): boolean {
  return !workspace.pack.assignment && (isQuiz(kata) || Boolean(solutionOf(kata) ?? kata.explanation));
}
