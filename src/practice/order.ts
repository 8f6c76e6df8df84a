import type { Kata, Pack } from '../kata/kata.js';
import { entryOf, keyOf, type Progress } from '../workspace/progress.js';

/** The first kata still to do after `from`, going round to the start. */
export function nextKata(pack: Pack, progress: Progress, from: Kata, among: Kata[] = pack.katas): Kata | undefined {
  const after = among.findIndex(({ id }) => id === from.id) + 1;
  return [...among.slice(after), ...among.slice(0, after)].find(
    (kata) => entryOf(progress, pack, kata).status === 'todo',
  );
}

/** The kata that was open last, whatever became of it. */
function latestKata(pack: Pack, progress: Progress): Kata | undefined {
  return pack.katas.find((kata) => keyOf(pack, kata) === progress.current);
}

/** Where the learner stopped. Undefined when every kata is done or skipped. */
export function currentKata(pack: Pack, progress: Progress): Kata | undefined {
  const latest = latestKata(pack, progress) ?? pack.katas[0];
  return latest && (entryOf(progress, pack, latest).status === 'todo' ? latest : nextKata(pack, progress, latest));
}

export function countDone(pack: Pack, progress: Progress, among: Kata[] = pack.katas): number {
  return among.filter((kata) => entryOf(progress, pack, kata).status === 'done').length;
}

/** Every kata with a review to come, soonest first. An assignment has no reviews. */
export function scheduledReviews(pack: Pack, progress: Progress): { kata: Kata; due: Date }[] {
  return pack.katas
    .flatMap((kata) => {
      const { schedule, status, doneAt } = entryOf(progress, pack, kata);
      if (pack.assignment || status === 'todo' || !(schedule || status === 'done')) return [];
      return [{ kata, due: new Date(schedule?.due ?? doneAt ?? 0) }];
    })
    .sort((a, b) => a.due.getTime() - b.due.getTime());
}

export function dueReviews(pack: Pack, progress: Progress): Kata[] {
  return scheduledReviews(pack, progress)
    .filter(({ due }) => due.getTime() <= Date.now())
    .map(({ kata }) => kata);
}
