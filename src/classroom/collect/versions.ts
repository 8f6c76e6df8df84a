import { DateTime } from 'luxon';
import type { Attempt } from '../../kata/attempt.js';
import { normalizeId } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { chooseWork, type Work } from './choose-work.js';
import { byAge, byPlatform, type Dated, submissionIn } from './finds.js';

/** One of a student's attempts: their work as it stood after an upload. */
export interface Version extends Work {
  /** The newest file that it has. */
  newest: Dated;
  time: DateTime | undefined;
  isFlaggedLate: boolean;
}

const MAX_VERSIONS = 20;

/** What all the files amount to, and each attempt on the way there, oldest first. None when nothing is readable. */
export function versionsOf(finds: Dated[], assignment: Assignment): { whole: Work; versions: Version[] } {
  const ordered = finds.toSorted(byAge);
  const whole = chooseWork(ordered, assignment);
  const ends = ordered.flatMap((each, index) => {
    const next = ordered[index + 1];
    return next && (byPlatform(each, next) < 0 || (submissionIn(each) && submissionIn(next))) ? index + 1 : [];
  });
  const idOf = ({ typed }: Work): string => normalizeId(typed.id ?? '');
  const isOwn = (work: Work): boolean =>
    !idOf(work) || idOf(work) === idOf(whole) || work.typed.name === whole.typed.name;
  const earlier = ends.slice(1 - MAX_VERSIONS).map((end) => chooseWork(ordered.slice(0, end), assignment));
  const all = [...earlier.filter(isOwn), whole].flatMap(versionOf);
  return { whole, versions: all.filter((version, index) => !isPartOf(version, all[index + 1])) };
}

function versionOf(work: Work): Version[] {
  const used = [...work.used].sort(byAge);
  const newest = used.at(-1);
  const time = DateTime.max(...new Set(used.flatMap((each) => each.time ?? [])));
  return newest ? [{ ...work, newest, time, isFlaggedLate: used.some(({ origin }) => origin.isFlaggedLate) }] : [];
}

/** The files of one attempt can arrive one by one. */
function isPartOf(version: Version, next: Version | undefined): boolean {
  if (!next || version.time?.toMillis() !== next.time?.toMillis() || version.isFlaggedLate !== next.isFlaggedLate)
    return false;
  const isKept = [...version.used].every((each) => next.used.has(each));
  return (
    isKept &&
    (!submissionIn(version.newest) || [...version.work].every(([id, work]) => isSame(work, next.work.get(id))))
  );
}

const isSame = (one: Attempt, other: Attempt | undefined): boolean => JSON.stringify(one) === JSON.stringify(other);
