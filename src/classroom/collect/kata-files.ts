import { posix } from 'node:path';
import { type Attempt, hasSeveralFiles, isOwnName, MAX_FILES, starterOf } from '../../kata/attempt.js';
import type { Files, Kata } from '../../kata/kata.js';
import { groupBy } from '../../support/lists.js';
import { byPlatform, type Dated } from './finds.js';
import { plainName } from './match-source.js';
import { RELATIVE_IMPORT } from './student-tests.js';
import { withoutHeader } from './submission-file.js';

// Which of the source files that a student handed in make up one kata.

export interface Piece {
  text: string;
  /** Absent for a file that is taken from the starter. */
  from?: Dated;
}

/** By the file's name within the kata. */
export type Pieces = Map<string, Piece>;

/** A kata's folder, which stands for the whole kata, or one file found elsewhere. */
interface Copy {
  pieces: Pieces;
  from: Dated;
  strength: number;
  isFolder: boolean;
}

export const isStarter = (kata: Kata, work: Attempt | undefined): boolean =>
  typeof work === 'object' &&
  Object.entries(work).every(([name, text]) => withoutHeader(text) === starterOf(kata)[name]);

export const filesIn = (pieces: Pieces): Files =>
  Object.fromEntries([...pieces].map(([name, { text }]) => [name, text]));

/** `submitted` is what the submission file has for this kata, and `ordered` are the finds that are no older. */
export function filesFor(kata: Kata, submitted: Pieces, ordered: Dated[], notes: string[]): Pieces {
  const submission = [...submitted.values()][0]?.from;
  const versions = new Set(submitted.size > 0 ? [...submitted].map(([name, { text }]) => `${name}\n${text}`) : []);
  let pieces = submitted;
  let isWhole = submitted.size > 0;
  for (const copy of copiesOf(kata, ordered)) {
    const isSame = [...copy.pieces].every(([name, { text }]) => submitted.get(name)?.text === text);
    const isUntouched = isStarter(kata, filesIn(copy.pieces));
    if (submission && (isUntouched || (isSame && pieces === submitted))) continue;
    if (
      submission &&
      byPlatform(copy.from, submission) === 0 &&
      !copy.isFolder &&
      !isStarter(kata, filesIn(submitted))
    ) {
      if (!isSame) notes.push(`${copy.from.find.path} differs from the submission file, which counts.`);
      continue;
    }
    if (!isUntouched) for (const [name, { text }] of copy.pieces) versions.add(`${name}\n${text}`);
    pieces = new Map([...(copy.isFolder ? [] : pieces), ...copy.pieces]);
    isWhole ||= copy.isFolder;
  }
  const rivals = groupBy(versions, (version) => version.slice(0, version.indexOf('\n')));
  for (const [name, { from }] of pieces) {
    const count = rivals.get(name)?.length ?? 0;
    if (count > 1) notes.push(`${count} versions of ${kata.id}: ${from?.find.path} counts.`);
  }
  if (pieces === submitted || !hasSeveralFiles(kata)) return pieces;
  const lacking = isWhole ? [] : Object.entries(starterOf(kata)).filter(([name]) => !pieces.has(name));
  if (lacking.length > 0)
    notes.push(`${kata.id} came without ${lacking.map(([name]) => name).join(', ')}, so the starter's is used.`);
  return withImported(kata, new Map([...pieces, ...lacking.map(([name, text]) => [name, { text }] as const)]), ordered);
}

/** The one that should count last. */
function copiesOf(kata: Kata, ordered: Dated[]): Copy[] {
  const sources = ordered.flatMap((from) =>
    from.find.type === 'source' && from.find.kata === kata ? [{ ...from.find, from }] : [],
  );
  const copies = [...groupBy(sources, ({ folder, from }) => folder ?? from).values()].flatMap((files): Copy[] => {
    const last = files.at(-1);
    const pieces = new Map(files.map(({ name, source, from }) => [name, { text: source, from }]));
    return last ? [{ pieces, from: last.from, strength: last.strength, isFolder: last.folder !== undefined }] : [];
  });
  const isUntouched = (copy: Copy): number => Number(isStarter(kata, filesIn(copy.pieces)));
  return copies.sort(
    (a, b) => isUntouched(b) - isUntouched(a) || byPlatform(a.from, b.from) || a.strength - b.strength,
  );
}

/** Outside a kata's folder, a file that the student added is known by being imported. Platforms drop its folders. */
function withImported(kata: Kata, pieces: Pieces, ordered: Dated[]): Pieces {
  const taken = new Set([...pieces.values()].map(({ from }) => from));
  const spares = ordered.filter((each) => 'source' in each.find && !taken.has(each));
  // A map's iterator also visits what is added on the way.
  for (const [importer, { text }] of pieces) {
    for (const [, specifier = ''] of pieces.size > MAX_FILES ? [] : text.matchAll(RELATIVE_IMPORT)) {
      const names = ['.ts', '/index.ts'].map((end) => posix.join(posix.dirname(importer), specifier + end));
      if (names.some((name) => pieces.has(name) || !isOwnName(kata, name))) continue;
      const byPath = names.map(
        (name) => [name, spares.findLast(({ find }) => find.path.endsWith(`/${name}`))] as const,
      );
      const [name = '', from] = byPath.find(([, found]) => found) ?? [
        names[0],
        spares.findLast((each) => ownNameOf(each) === posix.basename(names[0] ?? '')),
      ];
      if (from && 'source' in from.find) pieces.set(name, { text: from.find.source ?? '', from });
    }
  }
  return pieces;
}

const ownNameOf = ({ find, origin }: Dated): string =>
  plainName(find.path.endsWith(origin.ownPath) ? origin.ownPath : find.path);
