import { type Attempt, isUntouched, starterOf, wrongAnswersOf } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import { firstComment } from '../kata/reference.js';
import { failedTests, type Verdict } from '../runner/verdict.js';
import type { Judge } from './judge.js';

/** Which tests fail. A file that does not compile has no pattern: its errors are the thing to fix. */
export function failurePattern(verdict: Verdict): string | undefined {
  if (verdict.diagnostics.length > 0 || failedTests(verdict).length === 0) return undefined;
  return verdict.tests.map(({ status }) => status.charAt(0)).join('');
}

/** Misconceptions by failure pattern, for the patterns that one wrong answer alone has. */
export async function learnMisconceptions(kata: Kata, judge: Pick<Judge, 'judge'>): Promise<Map<string, string>> {
  const wrong = wrongAnswersOf(kata);
  if (wrong.length === 0) return new Map();
  const patterns: (string | undefined)[] = [];
  for (const { files } of wrong) patterns.push(failurePattern(await judge.judge(kata, files)));
  patterns.push(failurePattern({ ...(await judge.judge(kata, starterOf(kata))), diagnostics: [] }));
  return new Map(
    wrong.flatMap(({ changed }, index) => {
      const [pattern, comment] = [patterns[index], firstComment(changed)];
      return pattern && comment && patterns.indexOf(pattern) === patterns.lastIndexOf(pattern)
        ? [[pattern, comment]]
        : [];
    }),
  );
}

const learned = new WeakMap<Kata, Promise<Map<string, string>>>();

export async function likelyMisconception(
  kata: Kata,
  attempt: Attempt,
  verdict: Verdict,
  judge: Judge,
): Promise<string | undefined> {
  const pattern = failurePattern(verdict);
  if (!pattern || isUntouched(kata, attempt)) return undefined;
  const known = learned.get(kata) ?? learnMisconceptions(kata, judge);
  learned.set(kata, known);
  return (await known).get(pattern);
}
