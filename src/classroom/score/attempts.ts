import { DateTime } from 'luxon';
import { attemptText } from '../../kata/attempt.js';
import { hash } from '../../support/hash.js';
import { sum } from '../../support/numbers.js';
import type { Assignment } from '../assignment.js';
import { claimedTime } from '../collect/finds.js';
import type { Version } from '../collect/versions.js';
import type { Sent, Student, Team } from '../people/student.js';
import type { KataScore } from './kata-scores.js';
import { type Lateness, latenessOf } from './lateness.js';

// Which of a team's attempts counts.

export interface Clocks {
  /** When the instructor's tables say that a student submitted. */
  timesOf(student: Student): DateTime[];
  extensionsOf(student: Student): DateTime[];
}

export interface Entry {
  version: Version;
  sent: Sent;
  time: DateTime | undefined;
  /** Its own time is unknown, so it has that of a later attempt. */
  isTimeBorrowed: boolean;
  lateness: Lateness;
  /** Differs when the work does. */
  hash: string;
}

export interface Choice {
  entry: Entry;
  marks: KataScore[];
  notes: string[];
  doubts: string[];
}

const earliestFirst = (a: DateTime, b: DateTime): number => a.toMillis() - b.toMillis();

/** The latest deadline of any member counts for all. */
export const extensionOf = ({ members }: Team, clocks: Clocks): DateTime | undefined =>
  DateTime.max(...members.flatMap(clocks.extensionsOf));

export function listedTimes({ members }: Team, { sender }: Sent, clocks: Clocks): DateTime[] {
  const own = sender ? clocks.timesOf(sender) : [];
  const all = own.length > 0 ? own : members.flatMap(clocks.timesOf);
  return [...new Map(all.map((time) => [time.toMillis(), time])).values()].sort(earliestFirst);
}

/** Oldest first. */
export function entriesOf(team: Team, clocks: Clocks, assignment: Assignment): Entry[] {
  const extension = extensionOf(team, clocks);
  const entries = team.sent.flatMap((sent) => {
    const { versions } = sent.handin;
    const listed = listedTimes(team, sent, clocks);
    const [last, isLastLate] = [listed.at(-1), versions.at(-1)?.isFlaggedLate];
    return versions.map((version, index): Entry => {
      const isOnTimeByFlag = isLastLate && !version.isFlaggedLate;
      const paired =
        listed.length === versions.length ? listed[index] : index === versions.length - 1 ? last : undefined;
      const own = paired ?? (version.time && DateTime.min(version.time, last ?? version.time));
      const time = own ?? (isOnTimeByFlag ? undefined : last);
      const lateness = latenessOf(assignment, { time, isFlaggedLate: version.isFlaggedLate, extension });
      const texts = [...version.work].map(([id, work]) => [id, attemptText(work)]);
      return {
        version,
        sent,
        time,
        isTimeBorrowed: !own && time !== undefined,
        lateness,
        hash: hash(JSON.stringify(texts)).slice(0, 12),
      };
    });
  });
  return team.sent.length > 1 ? entries.sort(byArrival) : entries;
}

/** 0 when nothing tells which came first. */
function byArrival(a: Entry, b: Entry): number {
  const [one, other] = [a.version.newest, b.version.newest];
  const [first, second] = [one.origin.sequence, other.origin.sequence];
  return (
    (a.time && b.time && earliestFirst(a.time, b.time)) ||
    (first && second && first - second) ||
    (claimedTime(one) && claimedTime(other) && claimedTime(one) - claimedTime(other))
  );
}

const isTooLate = ({ lateness }: Pick<Entry, 'lateness'>): boolean => lateness.penaltyShare >= 1;

/** Those that need judging. An attempt too late to earn anything never replaces an earlier one. */
export function contenders(entries: Entry[], { attempts }: Assignment): Entry[] {
  const earning = entries.filter((entry) => !isTooLate(entry));
  if (earning.length === 0) return entries.slice(-1);
  return attempts === 'best' ? earning : earning.slice(-1);
}

export function choose(
  team: Team,
  entries: Entry[],
  scores: Map<Entry, KataScore[]>,
  clocks: Clocks,
  assignment: Assignment,
): Choice | undefined {
  const worth = (entry: Entry): number =>
    sum(scores.get(entry)?.map(({ score }) => score) ?? []) * (1 - entry.lateness.penaltyShare);
  const entry = contenders(entries, assignment)
    .toSorted((a, b) => worth(a) - worth(b) || b.lateness.penaltyShare - a.lateness.penaltyShare)
    .at(-1);
  if (!entry) return undefined;

  const rivals = entries.filter((other) => other.hash !== entry.hash && other.sent !== entry.sent);
  const extension = extensionOf(team, clocks);
  const hadEarlier = (): boolean =>
    entries.some(({ isTimeBorrowed }) => isTimeBorrowed) ||
    listedTimes(team, entry.sent, clocks).some(
      (time) => !isTooLate({ lateness: latenessOf(assignment, { time, extension }) }),
    );
  const doubts = [
    rivals.some((other) => byArrival(entry, other) === 0 || other.sent.sender === entry.sent.sender) &&
      `Different work came in as ${[...new Set([entry, ...rivals].map(({ sent }) => sent.handin.id))].sort().join(' and ')}. Check which should count.`,
    isTooLate(entry) &&
      hadEarlier() &&
      'This attempt is too late to earn anything, but an earlier one may not be. Give each attempt in the download its row in --times.',
    entry.isTimeBorrowed &&
      entry.lateness.late &&
      'An earlier attempt counts, but has no time. Give each attempt its row in --times.',
    entry.version.newest.origin.isTimeUnread &&
      !entry.time &&
      assignment.due &&
      'Its time cannot be read. Give it with --times.',
  ].flatMap((text) => text || []);

  const isLatest = entry === entries.at(-1);
  const rule =
    assignment.attempts === 'best'
      ? 'the best counts'
      : isLatest
        ? 'the latest counts'
        : 'the latest is too late to earn anything, so an earlier one counts';
  const hasChoice = entries.some(
    (other) => other !== entry && (other.sent === entry.sent || other.hash !== entry.hash),
  );
  const notes = hasChoice ? [`${entries.length} attempts: ${rule} (${entry.version.newest.find.path}).`] : [];
  return { entry, marks: scores.get(entry) ?? [], notes, doubts };
}
