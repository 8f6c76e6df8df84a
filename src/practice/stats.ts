import type { Kata, Pack } from '../kata/kata.js';
import { localDate } from '../support/dates.js';
import { sum } from '../support/numbers.js';
import { type Entry, entryOf, type Progress, type Rating } from '../workspace/progress.js';
import { dueReviews, scheduledReviews } from './order.js';
import { rate } from './rating.js';

export interface Counts {
  total: number;
  done: number;
  skipped: number;
}

export interface WeakConcept {
  concept: string;
  /** From 0 to 1: how well its katas went the last time. */
  strength: number;
  /** The id of the kata to do next, and whether it is one to repeat. */
  next: string;
  isReview: boolean;
}

export interface Stats extends Counts {
  tracks: (Counts & { id: string; title: string })[];
  firstTry: { passed: number; of: number; rate: number | null };
  weakest: WeakConcept[];
  reviews: { due: number; next: string | null };
  /** One for each day, from a Monday up to today. */
  activity: { date: string; passes: number }[];
}

const STRENGTHS: Record<Rating, number> = { again: 0, hard: 0.5, good: 1, easy: 1 };
const WEAKEST_SHOWN = 3;
const CALENDAR_WEEKS = 16;

type Item = { kata: Kata; entry: Entry };

export function computeStats(pack: Pack, progress: Progress): Stats {
  const items = pack.katas.map((kata) => ({ kata, entry: entryOf(progress, pack, kata) }));
  const finished = items.filter(({ entry }) => entry.firstTry !== undefined);
  const passed = finished.filter(({ entry }) => entry.firstTry).length;
  return {
    ...countsOf(items),
    tracks: pack.tracks.map((track) => ({
      ...track,
      ...countsOf(items.filter(({ kata }) => kata.track === track.id)),
    })),
    firstTry: { passed, of: finished.length, rate: finished.length > 0 ? passed / finished.length : null },
    weakest: weakestConcepts(items),
    reviews: {
      due: dueReviews(pack, progress).length,
      next: scheduledReviews(pack, progress)[0]?.due.toISOString() ?? null,
    },
    activity: calendar(progress),
  };
}

function countsOf(items: Item[]): Counts {
  const count = (status: string): number => items.filter(({ entry }) => entry.status === status).length;
  return { total: items.length, done: count('done'), skipped: count('skipped') };
}

function strengthOf({ kata, entry }: Item): number | undefined {
  if (entry.schedule) return STRENGTHS[entry.schedule.rating];
  const wasTried = entry.misses + entry.hints > 0 || entry.revealed;
  return wasTried ? STRENGTHS[rate(kata.kind, entry)] : undefined;
}

function weakestConcepts(items: Item[]): WeakConcept[] {
  return [...new Set(items.flatMap(({ kata }) => kata.concepts))]
    .flatMap((concept) => {
      const related = items.filter(({ kata }) => kata.concepts.includes(concept));
      const strengths = related.flatMap((item) => strengthOf(item) ?? []);
      const strength = sum(strengths) / strengths.length;
      const next =
        related.find(({ entry }) => entry.status === 'todo') ??
        related.find((item) => strengthOf(item) === Math.min(...strengths));
      return strength < 1 && next
        ? [{ concept, strength, next: next.kata.id, isReview: next.entry.status === 'done' }]
        : [];
    })
    .sort((a, b) => a.strength - b.strength)
    .slice(0, WEAKEST_SHOWN);
}

function calendar({ activity }: Progress): Stats['activity'] {
  const today = new Date();
  const length = (CALENDAR_WEEKS - 1) * 7 + ((today.getDay() + 6) % 7) + 1;
  return Array.from({ length }, (_, index) => {
    const date = localDate(new Date(today.getFullYear(), today.getMonth(), today.getDate() + index + 1 - length, 12));
    return { date, passes: activity[date] ?? 0 };
  });
}
