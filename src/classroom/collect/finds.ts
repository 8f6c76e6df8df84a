import type { DateTime } from 'luxon';
import type { Kata } from '../../kata/kata.js';
import type { Origin } from './platforms.js';
import type { Submission } from './submission-file.js';

/** What a file turned out to be. TypeScript that matches no kata keeps its `source`: the work may import it. */
export type Content =
  | { type: 'submission'; submission: Submission }
  /** `name` is its path within the kata. `folder` is set when it lies in the kata's own. */
  | { type: 'source'; kata: Kata; name: string; source: string; strength: number; folder?: string }
  | { type: 'answers'; answers: Map<string, string>; studentId: string | undefined }
  /** It cannot be used, and the student hears why. A lost file may well be the work; a foreign one is another assignment's. */
  | { type: 'problem'; reason: string; kind?: 'lost' | 'foreign'; source?: string }
  | { type: 'other'; reason: string; source?: string };

/** `path` leads to the file through any zips. */
export type Find = Content & { path: string };

/** A find, with what the platform says about the upload that it came in. */
export interface Dated {
  find: Find;
  origin: Origin;
  time: DateTime | undefined;
}

export const submissionIn = ({ find }: Dated): Submission | undefined =>
  find.type === 'submission' ? find.submission : undefined;

/** "a-2.kata.json", "a.kata-2.json" and "a (2).ts" are second copies. */
function copyNumber(dated: Dated): number {
  const typedId = submissionIn(dated)?.student.id;
  const name = typedId ? dated.origin.ownPath.replace(`-${typedId}`, '') : dated.origin.ownPath;
  return Number(/(?:-| ?\()(\d{1,2})\)?(?:\.kata)?\.\w+$/.exec(name)?.[1] ?? 0);
}

export const claimedTime = (dated: Dated): number => Date.parse(submissionIn(dated)?.createdAt ?? '') || 0;

/** Oldest first: by the platform's word, then by the file's own claim, and last by the copy number. */
export function byAge(a: Dated, b: Dated): number {
  return (
    byPlatform(a, b) ||
    claimedTime(a) - claimedTime(b) ||
    copyNumber(a) - copyNumber(b) ||
    (a.find.path < b.find.path ? -1 : 1)
  );
}

export function byPlatform(a: Dated, b: Dated): number {
  return (a.time?.toMillis() ?? 0) - (b.time?.toMillis() ?? 0) || (a.origin.sequence ?? 0) - (b.origin.sequence ?? 0);
}
