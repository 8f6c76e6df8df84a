import { createEmptyCard, Rating as FsrsRating, fsrs, type Grade, State } from 'ts-fsrs';
import type { Rating, Schedule } from '../workspace/progress.js';

const GRADES: Record<Rating, Grade> = {
  again: FsrsRating.Again,
  hard: FsrsRating.Hard,
  good: FsrsRating.Good,
  easy: FsrsRating.Easy,
};

// Whole days only: the same kata ten minutes later would test typing.
const scheduler = fsrs({ enable_short_term: false, enable_fuzz: false });

export function reschedule(earlier: Schedule | undefined, rating: Rating, now: Date): Schedule {
  // Another machine's clock may have been ahead of this one.
  const last = new Date(Math.min(Date.parse(earlier?.last ?? ''), now.getTime()));
  const card = { ...createEmptyCard(now), ...(earlier && { ...earlier, state: State.Review, last_review: last }) };
  const { due, stability, difficulty, reps, lapses } = scheduler.next(card, now, GRADES[rating]).card;
  return { due: due.toISOString(), last: now.toISOString(), rating, stability, difficulty, reps, lapses };
}
