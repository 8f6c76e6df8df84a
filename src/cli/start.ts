import type { Handout } from '../kata/kata.js';
import { BEGINNINGS, isUndecided } from '../practice/beginning.js';
import { firstExercise } from '../practice/exercise.js';
import { countDone, currentKata, dueReviews, nextKata } from '../practice/order.js';
import { recordFirstTrack, recordOpened } from '../practice/record.js';
import { rounded, sum } from '../support/numbers.js';
import { plural, printable } from '../support/text.js';
import { isInteractive, notify, print, report } from '../ui/output.js';
import { describeReviews } from '../ui/stats.js';
import type { Workspace } from '../workspace/workspace.js';
import { type InitOptions, prepareWorkspace } from './init.js';
import { kataNamed, withWorkspaceOf } from './names.js';
import { showExercise } from './show.js';

export async function run(options: InitOptions, id?: string): Promise<void> {
  const { workspace, isNew, news } = await prepareWorkspace(withWorkspaceOf(options, id));
  const { pack } = workspace;
  const progress = await workspace.progress.read();
  // Run by npm, the command may not be on the path.
  if (isNew && process.env.npm_command) news.push('Where a message says "kata", type "npx kata" in this folder.');
  const due = dueReviews(pack, progress).length;
  if (pack.assignment) news.push(describeAssignment(pack.assignment));
  if (due > 0) news.push(describeReviews(due));
  for (const line of news) (options.json ? notify : print)(line);

  if (id === undefined && isInteractive(options) && isUndecided(pack, progress)) await askWhereToBegin(workspace);
  const first = id === undefined ? currentKata(pack, await workspace.progress.read()) : kataNamed(pack, id);
  if (!first) return report(options, null, () => whatIsLeft(workspace));
  const open = async (kata: typeof first): ReturnType<typeof firstExercise> => {
    const exercise = await firstExercise(workspace, kata);
    await recordOpened(exercise);
    return exercise;
  };
  if (!isInteractive(options)) return showExercise(options, await open(first));

  const { runLoop } = await import('./loop/loop.js');
  await runLoop(first, {
    open,
    next: (state, from) => nextKata(pack, state, from),
    katas: pack.katas,
    news,
    isFirstNamed: id !== undefined,
  });
  print(await whatIsLeft(workspace));
}

async function askWhereToBegin(workspace: Workspace): Promise<void> {
  const { askOne } = await import('../ui/prompts.js');
  const choices = BEGINNINGS.map(({ track, knows }) => ({ value: track, name: knows }));
  await recordFirstTrack(workspace, await askOne('What do you know already?', choices));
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
