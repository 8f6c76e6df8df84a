import { WinnowFilter } from '@dodona/dolos-core';
import { type Attempt, starterOf } from '../../kata/attempt.js';
import type { Files, Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import { groupBy } from '../../support/lists.js';
import { sum } from '../../support/numbers.js';
import { codeTokensOf, isReserved } from '../mark/syntax.js';
import type { Grade } from './grades.js';

/** Two students' solutions to one kata. */
export interface Likeness {
  kata: Kata;
  /** The share of their uncommon code that both have, and how many fingerprints that is. */
  share: number;
  shared: number;
  sides: [Side, Side];
}

export interface Side {
  source: string;
  matchedLines: Set<number>;
}

export interface SimilarPair {
  grades: [Grade, Grade];
  katas: Likeness[];
}

const TOKENS_IN_FINGERPRINT = 12;
const WINNOW_WINDOW = 2;
const MIN_SHARE = 0.7;
const MIN_SHARED = 12;
// Code that this many have written is an idiom, however large the class. It also keeps the work linear.
const MAX_SHARERS = 40;
const MAX_PAIRS = 50;
const MAX_SOURCE_LENGTH = 100_000;

const BUILT_IN_METHODS = new Set(
  [Array, Map, Set, String, Object]
    .flatMap((type) => [type, type.prototype])
    .concat(Math)
    .flatMap((holder) => Object.getOwnPropertyNames(holder)),
);

/** Without what is easy to change: names, comments, layout, the text of strings. */
function tokenize(source: string): { text: string; line: number }[] {
  const tokens = codeTokensOf(source).filter(({ text }) => text !== ',');
  return tokens.map(({ kind, text, line }, index) => {
    if (kind !== 'word') return { text: kind === 'sign' ? text : 'literal', line };
    if (text === 'let' || text === 'var') return { text: 'const', line };
    const isCall = tokens[index - 1]?.text === '.' && tokens[index + 1]?.text === '(';
    return { text: (isCall && BUILT_IN_METHODS.has(text)) || isReserved(text) ? text : 'name', line };
  });
}

function fingerprintsOf(source: string, window: number): { hash: number; first: number; last: number }[] {
  const tokens = tokenize(source.slice(0, MAX_SOURCE_LENGTH));
  return new WinnowFilter(TOKENS_IN_FINGERPRINT, window)
    .fingerprints(tokens.map(({ text }) => text))
    .map(({ hash, start, stop }) => ({ hash, first: tokens[start]?.line ?? 0, last: tokens[stop]?.line ?? 0 }));
}

interface Lead {
  grades: [Grade, Grade];
  kata: Kata;
  share: number;
  hashes: Set<number>;
}

/** Pairs whose code is alike beyond the starter and what is common in the class, most alike first. */
export function findSimilarPairs(katas: Kata[], everyone: Grade[]): SimilarPair[] {
  // One member stands for a group.
  const grades = [...groupBy(everyone, (grade) => grade.student.group ?? grade).values()].flatMap((some) =>
    some.slice(0, 1),
  );
  const order = new Map(grades.map((grade, index) => [grade, index]));
  const leads = katas.filter((kata) => !isQuiz(kata)).flatMap((kata) => leadsIn(kata, grades));
  const weight = (some: Lead[]): number => sum(some.map(({ share, hashes }) => share * hashes.size));
  return [...groupBy(leads, (lead) => lead.grades.map((grade) => order.get(grade)).join()).values()]
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, MAX_PAIRS)
    .flatMap((some) => (some[0] ? [{ grades: some[0].grades, katas: some.map(likenessOf) }] : []));
}

const workOf = ({ marks }: Grade, { id }: Kata): Attempt | undefined =>
  marks.find(({ kata }) => kata.id === id)?.attempt?.work;

/** Several files are read as one, each below its name. */
function sourceOf(grade: Grade, kata: Kata): string {
  const work = workOf(grade, kata);
  return typeof work === 'object' ? joined(work) : '';
}

function joined(files: Files): string {
  const entries = Object.entries(files).sort(([a], [b]) => (a < b ? -1 : 1));
  return entries.map(([name, text]) => (entries.length > 1 ? `// ${name}\n${text}` : text)).join('\n');
}

function leadsIn(kata: Kata, grades: Grade[]): Lead[] {
  const handedOut = [joined(starterOf(kata)), ...Object.values(kata.files.given)];
  const ignored = new Set(handedOut.flatMap((source) => fingerprintsOf(source, 1).map(({ hash }) => hash)));
  // Equal work is one object, and is read once.
  const known = new Map<unknown, number[]>();
  const hashesOf = (grade: Grade): number[] => {
    const work = workOf(grade, kata);
    const hashes =
      known.get(work) ??
      [...new Set(fingerprintsOf(sourceOf(grade, kata), WINNOW_WINDOW).map(({ hash }) => hash))].filter(
        (hash) => !ignored.has(hash),
      );
    known.set(work, hashes);
    return hashes;
  };
  const files = grades.map((grade) => ({ grade, hashes: hashesOf(grade) })).filter(({ hashes }) => hashes.length > 0);
  const holders = new Map<number, number[]>();
  files.forEach(({ hashes }, index) => {
    for (const hash of hashes) holders.get(hash)?.push(index) ?? holders.set(hash, [index]);
  });
  const mostSharers = Math.min(Math.max(files.length / 2, 2), MAX_SHARERS);
  const uncommon = files.map(({ hashes }) => hashes.filter((hash) => (holders.get(hash)?.length ?? 0) <= mostSharers));

  const found: { a: number; b: number; share: number; count: number }[] = [];
  uncommon.forEach((hashes, a) => {
    const counts = new Map<number, number>();
    for (const hash of hashes)
      for (const b of holders.get(hash) ?? []) if (b > a) counts.set(b, (counts.get(b) ?? 0) + 1);
    for (const [b, count] of counts) {
      // Of the smaller, so that padding a copy does not hide it.
      const share = count / Math.min(hashes.length, uncommon[b]?.length ?? 0);
      if (count >= MIN_SHARED && share >= MIN_SHARE) found.push({ a, b, share, count });
    }
  });
  return found
    .sort((x, y) => y.share * y.count - x.share * x.count)
    .slice(0, MAX_PAIRS * 4)
    .flatMap(({ a, b, share }) => {
      const [first, second] = [files[a], files[b]];
      const hashes = new Set(uncommon[a]?.filter((hash) => uncommon[b]?.includes(hash)));
      return first && second ? [{ grades: [first.grade, second.grade], kata, share, hashes }] : [];
    });
}

function likenessOf({ grades: [first, second], kata, share, hashes }: Lead): Likeness {
  const sideOf = (grade: Grade): Side => {
    const source = sourceOf(grade, kata);
    const lines = fingerprintsOf(source, WINNOW_WINDOW)
      .filter(({ hash }) => hashes.has(hash))
      .flatMap((range) => Array.from({ length: range.last - range.first + 1 }, (_, offset) => range.first + offset));
    return { source, matchedLines: new Set(lines) };
  };
  return { kata, share, shared: hashes.size, sides: [sideOf(first), sideOf(second)] };
}
