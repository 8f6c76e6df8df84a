import type { Kata } from '../pack/kata.js';
import { hash } from '../support/hash.js';
import { assetPath } from '../support/install.js';
import { readText } from '../support/text.js';
import type { Judge } from './judge.js';
import { failedTests, type Verdict } from './verdict.js';

/** The first comment of a wrong answer, which says what its author misunderstood. */
export function firstComment(source: string): string | undefined {
  const comment = /(?:^[ \t]*\/\/.*\n?)+|\/\*[\s\S]*?\*\/|\/\/.*/m.exec(source)?.[0];
  return (
    comment
      ?.replace(/^\s*(\/\/+|\/?\*+\/?)|\*\/$/gm, '')
      .replace(/\s+/g, ' ')
      .trim() || undefined
  );
}

/** Which tests fail. A file that does not compile has no pattern: its errors are the thing to fix. */
export function failurePattern(verdict: Verdict): string | undefined {
  if (verdict.diagnostics.length > 0 || failedTests(verdict).length === 0) return undefined;
  return verdict.tests.map(({ status }) => status.charAt(0)).join('');
}

/** Misconceptions by failure pattern, for the patterns that one wrong answer alone has. */
export async function learnMisconceptions(kata: Kata, judge: Judge): Promise<Map<string, string>> {
  const wrong = Object.values(kata.files.wrong);
  if (wrong.length === 0) return new Map();
  const patterns: (string | undefined)[] = [];
  for (const source of wrong) patterns.push(failurePattern(await judge.judge(kata, source)));
  patterns.push(failurePattern({ ...(await judge.judge(kata, kata.files.main)), diagnostics: [] }));
  return new Map(
    wrong.flatMap((source, index) => {
      const [pattern, comment] = [patterns[index], firstComment(source)];
      return pattern && comment && patterns.indexOf(pattern) === patterns.lastIndexOf(pattern)
        ? [[pattern, comment]]
        : [];
    }),
  );
}

// Judging a kata's wrong answers takes a quarter of a failing "kata check", so the build does it for the built-in
// pack. Each result is filed under a hash of its kata: an edited kata is simply not found.
export const LEARNED_AHEAD_FILE = 'misconceptions.json';

export const contentKey = (kata: Kata): string => hash(JSON.stringify(kata));

async function recall(kata: Kata, judge: Judge): Promise<Map<string, string>> {
  const stored: [string, string][] | undefined = JSON.parse(readText(assetPath(LEARNED_AHEAD_FILE)))[contentKey(kata)];
  return stored ? new Map(stored) : learnMisconceptions(kata, judge);
}

const learned = new WeakMap<Kata, Promise<Map<string, string>>>();

export async function likelyMisconception(
  kata: Kata,
  source: string,
  verdict: Verdict,
  judge: Judge,
): Promise<string | undefined> {
  const pattern = failurePattern(verdict);
  if (!pattern || source === kata.files.main) return undefined;
  const known = learned.get(kata) ?? recall(kata, judge);
  learned.set(kata, known);
  return (await known).get(pattern);
}
