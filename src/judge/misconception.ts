import { type Attempt, isUntouched, starterOf, wrongAnswersOf } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import { firstComment } from '../kata/reference.js';
import { failedTests, isClean, type TestResult, type Verdict } from '../runner/verdict.js';
import type { Judge } from './judge.js';

/**
 * Which tests fail, and with what. The same tests can fail for quite another reason, but seldom with the same values.
 * A file that does not compile or breaks a rule has no pattern: that is the thing to fix.
 */
export function failurePattern(verdict: Verdict): string | undefined {
  if (!isClean(verdict) || failedTests(verdict).length === 0) return undefined;
  return JSON.stringify(verdict.tests.map((test) => (test.status === 'failed' ? symptomOf(test) : null)));
}

/** Of an error that was thrown, only the class counts: its words are the learner's own. */
function symptomOf({ received, message = '' }: TestResult): string {
  const thrown = /^\w*Error\b/.exec(received ?? message)?.[0];
  return thrown && thrown !== 'AssertionError' ? thrown : (received ?? message.split('\n')[0] ?? '');
}

/** Misconceptions by failure pattern, for the patterns that one wrong answer alone has. */
export async function learnMisconceptions(kata: Kata, judge: Pick<Judge, 'judge'>): Promise<Map<string, string>> {
  const wrong = wrongAnswersOf(kata);
  if (wrong.length === 0) return new Map();
  const patterns: (string | undefined)[] = [];
  for (const { files } of wrong) patterns.push(failurePattern(await judge.judge(kata, files)));
  patterns.push(failurePattern({ ...(await judge.judge(kata, starterOf(kata))), diagnostics: [], violations: [] }));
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
