import { firstExercise } from '../practice/exercise.js';
import { nextKata } from '../practice/order.js';
import { type Placement, settlePlacement } from '../practice/placement.js';
import { plural } from '../support/text.js';
import { renderTracks } from '../ui/kata-list.js';
import { isInteractive, notify, report } from '../ui/output.js';
import { failed, paragraphs, passed } from '../ui/style.js';
import { type GlobalOptions, packInUse } from './context.js';
import { prepareWorkspace } from './init.js';
import { trackNamed, withWorkspaceOf } from './names.js';

export async function run(options: GlobalOptions, name?: string): Promise<boolean> {
  if (name === undefined) return listTracks(options);
  const { workspace, news } = await prepareWorkspace(withWorkspaceOf(options, name));
  const track = trackNamed(workspace.pack, name).id;
  news.forEach(notify);
  let placement = await settlePlacement(workspace, track);
  const {
    test,
    remaining: [first],
  } = placement;
  if (first && isInteractive(options)) {
    await (await import('./loop/loop.js')).runLoop(first, {
      open: (kata) => firstExercise(workspace, kata),
      next: (progress, from) => nextKata(workspace.pack, progress, from, test),
      katas: test,
      name: 'Placement',
      news: [
        `Pass these ${plural(test.length, 'kata')} without seeing a solution, and the rest of the track is skipped.`,
      ],
    });
    placement = await settlePlacement(workspace, track);
  }
  const isPassed = placement.remaining.length === 0;
  const [katas, remaining] = [placement.test, placement.remaining].map((some) => some.map(({ id }) => id));
  const status = isPassed ? 'passed' : 'failed';
  await report(options, { track, status, katas, remaining, skipped: placement.skipped }, () => describe(placement));
  return isPassed;
}

async function listTracks(options: GlobalOptions): Promise<boolean> {
  const pack = await packInUse(options);
  const tracks = pack.tracks.filter(({ id }) => pack.katas.some(({ track }) => track === id));
  await report(options, tracks, () => paragraphs(renderTracks(tracks), 'Test out of one: kata placement <track>'));
  return true;
}

function describe({ track, remaining, skipped }: Placement): string {
  if (remaining.length === 0)
    return passed(`You tested out of ${track}: ${plural(skipped, 'kata')} marked as skipped.`);
  return [
    failed(`To test out of ${track}, pass these without seeing their solutions:`),
    ...remaining.map(({ id }) => `  kata start ${id}`),
    `Then run "kata placement ${track}" again.`,
  ].join('\n');
}
