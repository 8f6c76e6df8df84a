import type { Kata, Pack } from '../kata/kata.js';
import { entryOf, keyOf, type Progress, type Status } from '../workspace/progress.js';
import { courseOrder } from './beginning.js';

export function withStatus(pack: Pack, progress: Progress): { kata: Kata; status: Status }[] {
  return pack.katas.map((kata) => ({ kata, status: entryOf(progress, pack, kata).status }));
}

/** The first kata still to do after `from`, going round to where the learner began. */
export function nextKata(pack: Pack, progress: Progress, from: Kata, among?: Kata[]): Kata | undefined {
  const [own, passedOver] = among ? [among, []] : courseOrder(pack, progress);
  const all = among ?? pack.katas;
  const after = all.slice(all.findIndex(({ id }) => id === from.id) + 1);
  return [...after, ...own, ...passedOver].find((kata) => entryOf(progress, pack, kata).status === 'todo');
}

/** The kata that was open last, whatever became of it. */
function latestKata(pack: Pack, progress: Progress): Kata | undefined {
  return pack.katas.find((kata) => keyOf(pack, kata) === progress.current);
}

/** Where the learner stopped. Undefined when every kata is done or skipped. */
export function currentKata(pack: Pack, progress: Progress): Kata | undefined {
  const latest = latestKata(pack, progress) ?? courseOrder(pack, progress)[0][0];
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
