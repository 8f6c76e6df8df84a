import { resolve } from 'node:path';
import type { Judge } from '../judge/judge.js';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { loadPack } from '../pack/load.js';
import { type Exercise, firstExercise, reviewExercise, reviewFolder } from '../practice/exercise.js';
import { currentKata } from '../practice/order.js';
import { KataError } from '../support/errors.js';
import { isInside } from '../support/paths.js';
import { notify } from '../ui/output.js';
import { packNamed } from '../workspace/handouts.js';
import { entryOf, PROGRESS_FORMAT, type Progress } from '../workspace/progress.js';
import { findWorkspace, openWorkspace, type Workspace } from '../workspace/workspace.js';
import { kataAt, kataNamed, withWorkspaceOf } from './names.js';

// What the commands share: from options to a workspace, a pack and a kata.

export interface GlobalOptions {
  pack?: string;
  workspace?: string;
  json?: boolean;
}

export interface ExerciseOptions extends GlobalOptions {
  review?: boolean;
}

export async function requireWorkspace(options: GlobalOptions): Promise<Workspace> {
  const root = findWorkspace(options.workspace);
  if (root) return openWorkspace(root, options.pack, notify);
  throw new KataError(
    options.workspace === undefined
      ? 'There is no workspace here. Run "kata start" to make one, or name yours with --workspace.'
      : `${resolve(options.workspace)} is not a workspace. Make one there with "kata init ${options.workspace}".`,
  );
}

/** For commands that also work without a workspace. */
export async function lookAround(
  options: GlobalOptions,
): Promise<{ pack: Pack; progress: Progress; workspace?: Workspace }> {
  const root = findWorkspace(options.workspace);
  if (!root) return { pack: await loadPack(options.pack), progress: PROGRESS_FORMAT.empty() };
  const workspace = await openWorkspace(root, options.pack, notify);
  return { pack: workspace.pack, progress: await workspace.progress.read(), workspace };
}

/** For commands that record nothing, and so have no use for progress. */
export async function packInUse(options: GlobalOptions): Promise<Pack> {
  const root = findWorkspace(options.workspace);
  if (!root) return loadPack(options.pack);
  return options.pack === undefined
    ? (await openWorkspace(root, undefined, notify)).pack
    : loadPack(packNamed(root, options.pack));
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
