import { resolve } from 'node:path';
import type { Judge } from '../judge/judge.js';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { type Exercise, firstExercise, reviewExercise, reviewFolder } from '../practice/exercise.js';
import { currentKata } from '../practice/order.js';
import { KataError } from '../support/errors.js';
import { isInside } from '../support/paths.js';
import { entryOf, type Progress } from '../workspace/progress.js';
import type { Workspace } from '../workspace/workspace.js';
import { type GlobalOptions, requireWorkspace } from './context.js';
import { kataAt, kataNamed, withWorkspaceOf } from './names.js';

// Which kata a command is about.

export interface ExerciseOptions extends GlobalOptions {
  review?: boolean;
}

/** The named kata, or the one whose folder this is, or the current one. */
export function chooseKata(pack: Pack, progress: Progress, id: string | undefined, workspace?: Workspace): Kata {
  if (id !== undefined) return kataNamed(pack, id);
  const isBelow = workspace && process.cwd() !== workspace.root && isInside(process.cwd(), workspace.root);
  const here = isBelow && kataAt(pack, '.');
  const kata = here || currentKata(pack, progress);
  if (kata) return kata;
  throw new KataError('Every kata is done or skipped, so name the one that you mean. "kata list" shows their ids.');
}

export async function chooseExercise(
  options: ExerciseOptions,
  id: string | undefined,
  judge?: Judge,
): Promise<Exercise> {
  const workspace = await requireWorkspace(withWorkspaceOf(options, id));
  if (options.review && id === undefined) throw new KataError('Name the kata under review. "kata review" shows it.');
  const progress = await workspace.progress.read();
  const kata = chooseKata(workspace.pack, progress, id, workspace);
  const isInReview =
    entryOf(progress, workspace.pack, kata).review && isInside(resolve(id ?? '.'), reviewFolder(workspace, kata));
  if (!options.review && !isInReview) return firstExercise(workspace, kata);
  if (judge) return reviewExercise(workspace, kata, judge);
  return (await import('../judge/judge.js')).withJudge((own) => reviewExercise(workspace, kata, own));
}

export function refuseToMark({ assignment }: Pack, kata: Kata): void {
  if (!assignment || !isQuiz(kata)) return;
  throw new KataError(
    `An assignment's quizzes are marked when it is graded. Record yours with "kata answer ${kata.id}".`,
  );
}
