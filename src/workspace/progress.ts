import type { Kata, Pack } from '../kata/kata.js';
import { dictionary, isRecord } from '../support/json.js';
import { mergeProgress } from './merge-progress.js';
import type { StoreFormat } from './store.js';

// The format of .kata/progress.json. It holds counts, not a log, so daily use adds one line a day.

const STATUSES = ['todo', 'done', 'skipped'] as const;
export type Status = (typeof STATUSES)[number];
export type Rating = 'again' | 'hard' | 'good' | 'easy';

/** What happened on the way to one pass. */
export interface Effort {
  /** Different wrong answers, or failed attempts at the code. */
  misses: number;
  hints: number;
  /** The solution was shown before the pass. */
  revealed?: boolean;
  /** A hash of the latest miss, so that judging it again counts once. */
  lastMiss?: string;
}

export interface Schedule {
  /** ISO times. */
  due: string;
  last: string;
  rating: Rating;
  /** The memory model of FSRS. */
  stability: number;
  difficulty: number;
  reps: number;
  lapses: number;
}

export interface Entry extends Effort {
  status: Status;
  /** When it was first passed, and whether without a miss or the solution. */
  doneAt?: string;
  firstTry?: boolean;
  schedule?: Schedule;
  /** The review that is under way. */
  review?: Effort;
  /** The variant of a quiz in its latest review. */
  variant?: number;
  /** To an assignment's quiz: recorded, not marked. */
  answer?: string;
}

export interface Progress {
  /** The key of the kata to resume. */
  current?: string;
  /** Where the learner chose to begin the built-in course. Empty until they are asked. */
  firstTrack?: string;
  /** The tracks whose lesson was shown, keyed like `katas`. */
  lessonsRead?: Record<string, true>;
  /** Decides the quiz variants in an assignment. */
  studentId?: string;
  /** What was last given to "kata submit". Partners are by assignment. */
  submitter?: { id: string; name: string; partners?: Record<string, string[]> };
  /** By kata id; in an assignment, by `<assignment id>/<kata id>`. */
  katas: Record<string, Entry>;
  /** Passes by local date. */
  activity: Record<string, number>;
}

const UNTOUCHED: Readonly<Entry> = { status: 'todo', misses: 0, hints: 0 };

export const PROGRESS_FORMAT: StoreFormat<Progress> = {
  version: 1,
  empty: () => ({ firstTrack: '', katas: dictionary(), activity: {} }),
  merge: mergeProgress,
  revive(stored) {
    const { katas, activity = {} } = stored;
    if (!isRecord(katas) || !isRecord(activity) || !Object.values(katas).every(isEntry)) return undefined;
    return { ...stored, katas: dictionary(katas), activity } as Progress;
  },
};

function isEntry(entry: unknown): boolean {
  if (!isRecord(entry)) return false;
  const { status, misses, hints, schedule } = { ...UNTOUCHED, ...entry };
  const isSchedule = !schedule || (Date.parse(schedule.due) > 0 && Date.parse(schedule.last) > 0);
  return STATUSES.includes(status) && Number.isInteger(misses) && Number.isInteger(hints) && isSchedule;
}

/** An assignment keeps its own entries: the same kata may also be in the course, or in next week's assignment. */
export function keyOf(pack: { assignment?: { id: string } }, kata: Pick<Kata, 'id'>): string {
  return pack.assignment ? `${pack.assignment.id}/${kata.id}` : kata.id;
}

export function entryOf(progress: Progress, pack: Pack, kata: Kata): Entry {
  return { ...UNTOUCHED, ...progress.katas[keyOf(pack, kata)] };
}

/** The entry inside `progress`, to be changed in place. */
export function editEntry(progress: Progress, pack: Pack, kata: Kata): Entry {
  const entry = entryOf(progress, pack, kata);
  progress.katas[keyOf(pack, kata)] = entry;
  return entry;
}
