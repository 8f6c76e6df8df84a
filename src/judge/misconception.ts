import { type Attempt, filesOf, isUntouched, starterOf, wrongAnswersOf } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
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

/** A comment that quotes code from its wrong answer speaks of that code, which this learner may not have. */
function couldDescribe(attempt: Files, wrong: string): boolean {
  const quoted = Array.from(firstComment(wrong)?.matchAll(/`([^`]+)`/g) ?? [], ([, code = '']) => code);
  const [theirs, own] = [wrong.replace(/\/\/.*/g, ''), Object.values(attempt).join('\n')];
  return quoted.every((code) => !theirs.includes(code) || own.includes(code));
}

const callsIn = (verdict: Verdict): string => JSON.stringify(failedTests(verdict).map(({ call }) => call));

const remembered = new WeakMap<Kata, Map<string, Verdict>>();

/** Judges each of an author's files once, however often the learner saves. */
async function verdictsOn(kata: Kata, attempts: Files[], judge: Judge, showsCalls: boolean): Promise<Verdict[]> {
  const known = remembered.get(kata) ?? new Map<string, Verdict>();
  remembered.set(kata, known);
  const keyOf = (files: Files): string => JSON.stringify([showsCalls, files]);
  const fresh = attempts.filter((files) => !known.has(keyOf(files)));
  const verdicts = fresh.length > 0 ? await judge.judgeEach(kata, fresh, { showsCalls }) : [];
  for (const [index, files] of fresh.entries()) known.set(keyOf(files), verdicts[index] as Verdict);
  return attempts.map((files) => known.get(keyOf(files)) as Verdict);
}

/** The comment of the one wrong answer that fails as this attempt does: the same tests, values and calls. */
export async function likelyMisconception(
  kata: Kata,
  attempt: Attempt,
  verdict: Verdict,
  judge: Judge,
): Promise<string | undefined> {
  const pattern = failurePattern(verdict);
  if (!pattern || isUntouched(kata, attempt)) return undefined;
  const candidates = wrongAnswersOf(kata).filter(({ changed }) => couldDescribe(filesOf(kata, attempt), changed));
  const found = await verdictsOn(
    kata,
    candidates.map(({ files }) => files),
    judge,
    false,
  );
  const [match, rival] = candidates.filter((_, index) => failurePattern(found[index] as Verdict) === pattern);
  if (!match || rival) return undefined;
  const [starter, twin] = (await verdictsOn(kata, [starterOf(kata), match.files], judge, true)) as [Verdict, Verdict];
  const isAsStarter = failurePattern({ ...starter, diagnostics: [], violations: [] }) === pattern;
  return !isAsStarter && callsIn(twin) === callsIn(verdict) ? firstComment(match.changed) : undefined;
}
