import { join } from 'node:path';
import { hasSeveralFiles, starterOf } from '../kata/attempt.js';
import type { Files, Kata, Pack } from '../kata/kata.js';
import { isQuiz, quizOf } from '../kinds/kinds.js';
import { type Exercise, entryFor, kataAsAsked } from '../practice/exercise.js';
import { declarationsOf } from '../practice/lessons.js';
import { displayPath } from '../support/paths.js';
import { printable } from '../support/text.js';
import { listing } from '../ui/code.js';
import { renderFiles, renderTask, renderTitle } from '../ui/kata-view.js';
import { report } from '../ui/output.js';
import { paragraphs } from '../ui/style.js';
import { wrap } from '../ui/wrap.js';
import { entryOf, type Status } from '../workspace/progress.js';
import { whereIs, workNames } from '../workspace/work.js';
import { chooseKata } from './choose.js';
import { type GlobalOptions, lookAround } from './context.js';
import { withWorkspaceOf } from './names.js';

interface Shown {
  kata: Kata;
  status: Status;
  /** Of the learner's files. Undefined without a workspace. */
  folder: string | undefined;
  isReview?: boolean;
}

export async function run(options: GlobalOptions, id?: string): Promise<void> {
  const { pack, progress, workspace } = await lookAround(withWorkspaceOf(options, id));
  const kata = kataAsAsked(pack, progress, chooseKata(pack, progress, id, workspace));
  await show(options, pack, { kata, status: entryOf(progress, pack, kata).status, folder: workspace?.folderOf(kata) });
}

const shownOf = async (exercise: Exercise): Promise<Shown> => ({
  ...exercise,
  status: (await entryFor(exercise)).status,
});

export async function showExercise(options: GlobalOptions, exercise: Exercise): Promise<void> {
  await show(options, exercise.workspace.pack, await shownOf(exercise));
}

export async function describeExercise(exercise: Exercise): Promise<object> {
  return describe(await shownOf(exercise), await declarationsOf(exercise.kata));
}

function describe({ kata, status, folder }: Shown, declarations: Files): object {
  const { id, track, title, kind, difficulty, concepts, task, learn, files } = kata;
  const own = isQuiz(kata)
    ? { program: files.main }
    : { starter: files.main, starterFiles: starterOf(kata), ...(folder && whereIs(kata, folder)) };
  return {
    id,
    track,
    title,
    kind,
    difficulty,
    status,
    concepts,
    task,
    learn,
    given: { ...files.given, ...declarations },
    ...own,
  };
}

async function show(options: GlobalOptions, pack: Pack, shown: Shown): Promise<void> {
  const { kata, folder } = shown;
  const declarations = await declarationsOf(kata);
  const starter = (): string => (hasSeveralFiles(kata) ? renderFiles(starterOf(kata)) : listing(kata.files.main));
  await report(options, describe(shown, declarations), () =>
    paragraphs(
      renderTitle(kata),
      renderTask(kata, declarations),
      isQuiz(kata) ? wrap(quizOf(kata).form) : !folder && starter(),
      printable(commandsFor(pack, shown)),
    ),
  );
}

function commandsFor({ assignment, lessons }: Pack, { kata, folder, isReview }: Shown): string {
  if (!folder) return `Work on it:  kata start ${kata.id}`;
  const target = `${kata.id}${isReview ? ' --review' : ''}`;
  return [
    ...(!isQuiz(kata)
      ? [
          ...workNames(kata, folder).map((name) => `Edit:     ${displayPath(join(folder, name))}`),
          `Judge it: kata check ${target}`,
        ]
      : [`Answer:   kata answer ${target}`]),
    ...(lessons[kata.track] ? [`Lesson:   kata learn ${kata.track}`] : []),
    `Stuck:    kata hint ${target}`,
    isReview ? 'Go on:    kata review' : `Go on:    kata start, or kata skip ${kata.id}`,
    ...(assignment ? ['Hand in:  kata submit --name <name> --id <id>'] : []),
  ].join('\n');
}
