import type { Kata, Pack } from '../kata/kata.js';
import { builtInPackPath } from '../support/install.js';
import { keyOf, type Progress } from '../workspace/progress.js';

/** Where the built-in course can be entered, by what the learner knows. */
export const BEGINNINGS: { track: string; knows: string }[] = [
  { track: 'javascript', knows: 'I am new to JavaScript' },
  { track: 'basics', knows: 'I know JavaScript, but not TypeScript' },
  { track: 'generic-arrays', knows: 'I came for generics and arrays' },
];

// A workspace without `firstTrack` is from a course that began here.
const FORMER_FIRST_TRACK = 'basics';

const isBuiltIn = (pack: Pack): boolean => pack.location === builtInPackPath;

/** Whether the learner has neither said where to begin nor begun. */
export function isUndecided(pack: Pack, { firstTrack, current, katas }: Progress): boolean {
  const hasBegun = pack.katas.some((kata, index) => katas[keyOf(pack, kata)] || (index > 0 && kata.id === current));
  return isBuiltIn(pack) && firstTrack === '' && !hasBegun;
}

/** The katas from the learner's first track on, and then those that they passed over, with the most basic last. */
export function courseOrder(
  pack: Pack,
  { firstTrack = FORMER_FIRST_TRACK }: Progress,
): [own: Kata[], passedOver: Kata[]] {
  const first = isBuiltIn(pack) ? pack.katas.findIndex(({ track }) => track === firstTrack) : 0;
  const before = pack.katas.slice(0, Math.max(first, 0));
  const isBasic = ({ track }: Kata): number => Number(track === BEGINNINGS[0]?.track);
  return [pack.katas.slice(before.length), before.sort((a, b) => isBasic(a) - isBasic(b))];
}
