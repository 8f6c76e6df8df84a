import type { Handout, Kata } from '../kata/kata.js';
import { BEGINNINGS, isUndecided } from '../practice/beginning.js';
import { type Exercise, firstExercise } from '../practice/exercise.js';
import { isLessonDue, recordLessonRead } from '../practice/lessons.js';
import { countDone, currentKata, dueReviews, nextKata } from '../practice/order.js';
import { recordFirstTrack, recordOpened } from '../practice/record.js';
import { rounded, sum } from '../support/numbers.js';
import { plural, printable } from '../support/text.js';
import { renderMarkdown } from '../ui/markdown.js';
import { isInteractive, notify, print, report } from '../ui/output.js';
import { describeReviews } from '../ui/stats.js';
import { entryOf, keyOf } from '../workspace/progress.js';
import type { Workspace } from '../workspace/workspace.js';
import { type InitOptions, prepareWorkspace } from './init.js';
import { kataNamed, katasOfTrack, withWorkspaceOf } from './names.js';
import { showExercise } from './show.js';

export async function run(options: InitOptions, name?: string): Promise<void> {
  const { workspace, isNew, news } = await prepareWorkspace(withWorkspaceOf(options, name));
  const { pack } = workspace;
  const progress = await workspace.progress.read();
  // Run by npm, the command may not be on the path.
  if (isNew && process.env.npm_command) news.push('Where a message says "kata", type "npx kata" in this folder.');
  const due = dueReviews(pack, progress).length;
  if (pack.assignment) news.push(describeAssignment(pack.assignment));
  if (due > 0) news.push(describeReviews(due));
  for (const line of news) (options.json ? notify : print)(line);

  const first = await whereToOpen(workspace, options, name);
  if (!first) return report(options, null, () => whatIsLeft(workspace));
  const open = async (kata: Kata): Promise<Exercise> => {
    const exercise = await firstExercise(workspace, kata);
    await recordOpened(exercise);
    return exercise;
  };
  // Who names or resumes a kata in the middle of a track wants that kata, and not the lesson.
  const isChosen = name !== undefined || progress.current === keyOf(pack, first);
  const isEntering = !isChosen || first === pack.katas.find(({ track }) => track === first.track);
  if (!isInteractive(options)) {
    const exercise = await open(first);
    if (isEntering && !options.json) await printLesson(workspace, first.track);
    await showExercise(options, exercise);
    if (name === undefined && !options.json && isUndecided(pack, progress)) print(`\n${describeBeginnings()}`);
    return;
  }

  const { runLoop } = await import('./loop/loop.js');
  await runLoop(first, {
    open,
    next: (state, from) => nextKata(pack, state, from),
    katas: pack.katas,
    news,
    isInMidTrack: !isEntering,
  });
  print(await whatIsLeft(workspace));
}

/** The named kata, the named track's first that is still to do, or the one where the learner stopped. */
async function whereToOpen(workspace: Workspace, options: InitOptions, name?: string): Promise<Kata | undefined> {
  const { pack } = workspace;
  const progress = await workspace.progress.read();
  if (name === undefined) {
    if (isInteractive(options) && isUndecided(pack, progress)) await askWhereToBegin(workspace);
    return currentKata(pack, await workspace.progress.read());
  }
  const [first, ...rest] = katasOfTrack(pack, name);
  if (!first) return kataNamed(pack, name);
  if (isUndecided(pack, progress)) await recordFirstTrack(workspace, first.track);
  return [first, ...rest].find((kata) => entryOf(progress, pack, kata).status === 'todo') ?? first;
}

async function askWhereToBegin(workspace: Workspace): Promise<void> {
  const { askOne } = await import('../ui/prompts.js');
  const choices = BEGINNINGS.map(({ track, knows }) => ({ value: track, name: knows }));
  await recordFirstTrack(workspace, await askOne('What do you know already?', choices));
}

function describeBeginnings(): string {
  const others = BEGINNINGS.slice(1).map(({ track, knows }) => `  kata start ${track.padEnd(15)} ${knows}`);
  return ['To begin further on:', ...others].join('\n');
}

async function printLesson(workspace: Workspace, track: string): Promise<void> {
  if (!(await isLessonDue(workspace, track))) return;
  print(`${renderMarkdown(workspace.pack.lessons[track] ?? '')}\n`);
  await recordLessonRead(workspace, track);
}

function describeAssignment({ id, due, points }: Handout): string {
  return printable(
    `Assignment ${id}: ${plural(rounded(sum(Object.values(points))), 'point')}${due ? `, due ${due}` : ''}.`,
  );
}

async function whatIsLeft({ pack, progress }: Workspace): Promise<string> {
  const state = await progress.read();
  const done = countDone(pack, state);
  const tally = `${done} of ${plural(pack.katas.length, 'kata')} done.`;
  const submit = pack.assignment ? ' Hand in your work with "kata submit".' : '';
  if (currentKata(pack, state)) return `${tally} Go on with "kata start".${submit}`;
  if (done < pack.katas.length) return `${tally} The rest are skipped: open one with "kata start <id>".${submit}`;
  return `${tally}${submit || ' Well done. "kata review" keeps them fresh.'}`;
}
