import { withJudge } from '../judge/judge.js';
import { mainFileOf } from '../kata/attempt.js';
import { referenceOf } from '../kata/reference.js';
import { isQuiz } from '../kinds/kinds.js';
import { entryFor, hasSolution } from '../practice/exercise.js';
import { recordReveal } from '../practice/record.js';
import { KataError } from '../support/errors.js';
import { renderSolution } from '../ui/kata-view.js';
import { isInteractive, report } from '../ui/output.js';
import { REVEAL_QUESTION } from '../ui/wording.js';
import { readWork } from '../workspace/work.js';
import { chooseExercise, type ExerciseOptions } from './choose.js';

export async function run(options: ExerciseOptions & { yes?: boolean }, id?: string): Promise<void> {
  const exercise = await chooseExercise(options, id);
  const { kata, workspace } = exercise;
  if (workspace.pack.assignment) throw new KataError('An assignment comes without solutions. Try "kata hint".');
  const { status, revealed } = await entryFor(exercise);
  const isEarly = hasSolution(exercise) && (exercise.isReview || (status !== 'done' && !revealed));
  if (isEarly && !options.yes) {
    if (!isInteractive(options)) {
      throw new KataError(`"${kata.id}" is not passed yet. To see its solution now, add --yes; that is recorded.`);
    }
    if (!(await (await import('../ui/prompts.js')).askYesNo(REVEAL_QUESTION))) return;
  }
  const truth = !isQuiz(kata) ? undefined : await withJudge((judge) => judge.solve(kata));
  if (isEarly) await recordReveal(exercise);
  const { explanation, inJava } = kata;
  const files = isQuiz(kata) ? undefined : referenceOf(kata);
  const solution = truth?.answer ?? files?.[mainFileOf(kata)] ?? null;
  const own = files && status === 'done' && !exercise.isReview ? readWork(kata, exercise.folder) : undefined;
  await report(options, { kata: kata.id, solution, files, explanation, inJava }, () =>
    renderSolution(kata, { truth, own }),
  );
}
