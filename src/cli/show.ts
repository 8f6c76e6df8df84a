import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz, quizOf } from '../kinds/kinds.js';
import { type Exercise, entryFor, kataAsAsked } from '../practice/exercise.js';
import { displayPath } from '../support/paths.js';
import { printable } from '../support/text.js';
import { listing } from '../ui/code.js';
import { renderTask, renderTitle } from '../ui/kata-view.js';
import { report } from '../ui/output.js';
import { paragraphs } from '../ui/style.js';
import { wrap } from '../ui/wrap.js';
import { entryOf, type Status } from '../workspace/progress.js';
import { chooseKata, type GlobalOptions, lookAround } from './context.js';

interface Shown {
  kata: Kata;
  status: Status;
  file: string | undefined;
  isReview?: boolean;
}

export async function run(options: GlobalOptions, id?: string): Promise<void> {
  const { pack, progress, workspace } = await lookAround(options);
  const kata = kataAsAsked(pack, progress, chooseKata(pack, progress, id, workspace));
  await show(options, pack, { kata, status: entryOf(progress, pack, kata).status, file: workspace?.fileOf(kata) });
}

const shownOf = async (exercise: Exercise): Promise<Shown> => ({
  ...exercise,
  status: (await entryFor(exercise)).status,
});

export async function showExercise(options: GlobalOptions, exercise: Exercise): Promise<void> {
  await show(options, exercise.workspace.pack, await shownOf(exercise));
}

export async function describeExercise(exercise: Exercise): Promise<object> {
  return describe(await shownOf(exercise));
}

function describe({ kata, status, file }: Shown): object {
  const { id, track, title, kind, difficulty, concepts, task, files } = kata;
  const own = !isQuiz({ kind }) ? { starter: files.main, file } : { program: files.main };
  return { id, track, title, kind, difficulty, status, concepts, task, given: files.given, ...own };
}

function show(options: GlobalOptions, pack: Pack, shown: Shown): Promise<void> {
  const { kata, file } = shown;
  return report(options, describe(shown), () =>
    paragraphs(
      renderTitle(kata),
      renderTask(kata),
      !isQuiz(kata) ? !file && listing(kata.files.main) : wrap(quizOf(kata).form),
      printable(commandsFor(pack, shown)),
    ),
  );
}

function commandsFor({ assignment }: Pack, { kata, file, isReview }: Shown): string {
  if (!file) return `Work on it:  kata start ${kata.id}`;
  const target = `${kata.id}${isReview ? ' --review' : ''}`;
  return [
    ...(!isQuiz(kata)
      ? [`Edit:     ${displayPath(file)}`, `Judge it: kata check ${target}`]
      : [`Answer:   kata answer ${target}`]),
    `Stuck:    kata hint ${target}`,
    isReview ? 'Go on:    kata review' : `Go on:    kata start, or kata skip ${kata.id}`,
    ...(assignment ? ['Hand in:  kata submit --name <name> --id <id>'] : []),
  ].join('\n');
}
