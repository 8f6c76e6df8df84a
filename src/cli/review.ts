import { withJudge } from '../judge/judge.js';
import type { Kata } from '../kata/kata.js';
import { reviewExercise } from '../practice/exercise.js';
import { dueReviews, scheduledReviews } from '../practice/order.js';
import { isInteractive, print, report } from '../ui/output.js';
import { describeReviews } from '../ui/stats.js';
import type { Workspace } from '../workspace/workspace.js';
import { type GlobalOptions, requireWorkspace } from './context.js';
import { kataNamed, withWorkspaceOf } from './names.js';
import { describeExercise, showExercise } from './show.js';

export async function run(options: GlobalOptions, id?: string): Promise<void> {
  const workspace = await requireWorkspace(withWorkspaceOf(options, id));
  const katas =
    id === undefined ? dueReviews(workspace.pack, await workspace.progress.read()) : [kataNamed(workspace.pack, id)];
  const [first] = katas;
  if (first && !isInteractive(options)) {
    const exercise = await withJudge((judge) => reviewExercise(workspace, first, judge));
    if (options.json)
      return report(options, { ...(await outlook(workspace)), current: await describeExercise(exercise) }, String);
    print(`Review 1 of ${katas.length}\n`);
    return showExercise(options, exercise);
  }
  if (first) {
    const { runLoop } = await import('./loop/loop.js');
    const next = (_: unknown, from: Kata): Kata | undefined => katas[katas.indexOf(from) + 1];
    await runLoop(first, {
      open: (kata, judge) => reviewExercise(workspace, kata, judge),
      next,
      katas,
      name: 'Review',
    });
  }
  const { due, next } = await outlook(workspace);
  await report(options, { due, next }, () => describeReviews(due.length, next ?? undefined));
}

async function outlook({ pack, progress }: Workspace): Promise<{ due: string[]; next: Date | null }> {
  const state = await progress.read();
  return { due: dueReviews(pack, state).map(({ id }) => id), next: scheduledReviews(pack, state)[0]?.due ?? null };
}
