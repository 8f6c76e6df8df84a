import type { Kata, Pack } from '../kata/kata.js';
import { KataError } from '../support/errors.js';
import { editEntry, entryOf, type Progress } from '../workspace/progress.js';
import type { Workspace } from '../workspace/workspace.js';

const KATAS_IN_TEST = 3;

export interface Placement {
  track: string;
  /** The katas to pass. */
  test: Kata[];
  remaining: Kata[];
  /** How many of the track's other katas this marked as skipped. */
  skipped: number;
}

/** A track's hardest katas, in teaching order. One whose solution was shown proves nothing, so another stands in. */
function placementTest(pack: Pack, progress: Progress, track: string): Kata[] {
  const katas = pack.katas.filter((kata) => kata.track === track);
  const unseen = katas.filter((kata) => !entryOf(progress, pack, kata).revealed);
  if (unseen.length < Math.min(KATAS_IN_TEST, katas.length)) {
    throw new KataError(`You have seen too many solutions in "${track}" for a placement test. Use "kata skip".`);
  }
  const hardest = unseen.toSorted((a, b) => a.difficulty - b.difficulty).slice(-KATAS_IN_TEST);
  return katas.filter((kata) => hardest.includes(kata));
}

/** Says what is left to pass. When nothing is, marks the rest of the track as skipped. */
export async function settlePlacement({ pack, progress }: Workspace, track: string): Promise<Placement> {
  if (pack.assignment) throw new KataError('An assignment has no placement test: every kata in it counts.');
  return progress.update((state) => {
    const statusOf = (kata: Kata): string => entryOf(state, pack, kata).status;
    const test = placementTest(pack, state, track);
    const remaining = test.filter((kata) => statusOf(kata) !== 'done');
    const rest =
      remaining.length > 0 ? [] : pack.katas.filter((kata) => kata.track === track && statusOf(kata) === 'todo');
    for (const kata of rest) editEntry(state, pack, kata).status = 'skipped';
    return { track, test, remaining, skipped: rest.length };
  });
}
