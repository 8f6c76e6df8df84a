import { localDate } from '../support/dates.js';
import type { Warn } from '../support/errors.js';
import { groupBy } from '../support/lists.js';
import { mergeValues, type Settle } from './conflict.js';

/** The fields that merging reads. It carries all others along. */
interface Passes {
  katas: Record<string, { doneAt?: string; schedule?: { last: string } }>;
  activity: Record<string, number>;
}

const FURTHEST_FIRST = ['done', 'skipped', 'todo'];

/** One learner's progress on two computers. A pass on either stays a pass. */
export function mergeProgress<Progress extends Passes>(
  ours: Progress,
  theirs: Progress,
  base: Progress | undefined,
  warn: Warn,
): Progress {
  const settle: Settle = ([table, key = '', field], mine, other, before) => {
    const keepOurs = (what: string): unknown => {
      warn(`The two computers differ in ${what}. Kept ${JSON.stringify(mine)}, not ${JSON.stringify(other)}.`);
      return mine;
    };
    if (table === 'studentId') return keepOurs('the student id');
    if (table === 'activity' && key && base) return Number(mine) + Number(other) - Number(before ?? 0);
    if (table !== 'katas') return undefined;
    const [here, there] = [ours.katas[key], theirs.katas[key]];
    switch (field) {
      case 'status':
        return FURTHEST_FIRST.find((status) => status === mine || status === other);
      case 'doneAt':
      case 'firstTry':
        return String(here?.doneAt) <= String(there?.doneAt) ? mine : other;
      case 'schedule':
        return String(here?.schedule?.last) >= String(there?.schedule?.last) ? mine : other;
      case 'answer':
        return keepOurs(`the answer to ${key}`);
      default:
        return undefined;
    }
  };
  return countPasses(mergeValues(ours, theirs, base, settle) as Progress);
}

/** One pass a side on the same day looks like no difference, to git too. The katas' own dates show both. */
function countPasses<Progress extends Passes>(progress: Progress): Progress {
  const days = Object.values(progress.katas).flatMap(({ doneAt }) => (doneAt ? [localDate(new Date(doneAt))] : []));
  for (const [day, { length }] of groupBy(days, (day) => day)) {
    if ((progress.activity[day] ?? length) < length) progress.activity[day] = length;
  }
  return progress;
}
