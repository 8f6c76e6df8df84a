import type { Files, Kata } from '../kata/kata.js';
import { kindOf } from '../kinds/kinds.js';
import type { Judge } from '../runner/tools.js';
import { filterKeys } from '../support/lists.js';
import { entryOf, keyOf } from '../workspace/progress.js';
import type { Workspace } from '../workspace/workspace.js';

// What a learner reads at no cost.

/** Whether a track has a lesson that the learner has neither read nor got past. */
export async function isLessonDue({ pack, progress }: Workspace, track: string): Promise<boolean> {
  const state = await progress.read();
  const isUnderWay = pack.katas.some((kata) => kata.track === track && entryOf(state, pack, kata).status === 'done');
  return !isUnderWay && !state.lessonsRead?.[keyOf(pack, { id: track })] && pack.lessons[track] !== undefined;
}

export function recordLessonRead({ pack, progress }: Workspace, track: string): Promise<void> {
  return progress.tryUpdate((state) => {
    state.lessonsRead = { ...state.lessonsRead, [keyOf(pack, { id: track })]: true };
  });
}

/** Of the code that the learner tests. The compiler starts only when it has to make them. */
export async function declarationsOf(kata: Kata, judge?: Judge): Promise<Files> {
  const { derived } = kindOf(kata);
  if (!derived) return {};
  const given = filterKeys(kata.files.given, (name) => name.endsWith('.d.ts'));
  if (Object.keys(derived.origins(kata)).length === 0) return given;
  const make = (own: Judge): Promise<Files> => derived.make(kata, own);
  return { ...given, ...(await (judge ? make(judge) : (await import('../judge/judge.js')).withJudge(make))) };
}
