import type { Files } from '../../kata/kata.js';
import type { Comment } from './sheet.js';
import { linesOf } from './syntax.js';

/** The line that a comment is on now. In changed work that is the nearest line with the same text, if there is one. */
export function lineOf({ entry: { place }, isStale }: Comment, files: Files): number | undefined {
  if (!place || !Object.hasOwn(files, place.file)) return undefined;
  const lines = linesOf(files[place.file] ?? '');
  if (!isStale) return place.line <= lines.length ? place.line : undefined;
  return lines
    .flatMap((text, index) => (text.trim() === place.code.trim() ? [index + 1] : []))
    .sort((a, b) => Math.abs(a - place.line) - Math.abs(b - place.line))[0];
}

export const signed = (points: number): string => (points < 0 ? `−${-points}` : `+${points}`);
