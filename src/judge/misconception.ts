import { type Attempt, filesOf, isUntouched, starterOf, wrongAnswersOf } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
import { firstComment } from '../kata/reference.js';
import { failedTests, isClean, type TestResult, type Verdict } from '../runner/verdict.js';
import { couldDescribe } from './cause-fits.js';
import type { Judge } from './judge.js';

type WrongAnswer = ReturnType<typeof wrongAnswersOf>[number];
type VerdictOn = (files: Files) => Verdict;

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

const candidatesFor = (kata: Kata, attempt: Attempt): WrongAnswer[] =>
  wrongAnswersOf(kata).filter(({ changed }) => couldDescribe(kata, filesOf(kata, attempt), changed));

function onlyMatch(candidates: WrongAnswer[], pattern: string, verdictOn: VerdictOn): WrongAnswer | undefined {
  const [match, rival] = candidates.filter(({ files }) => failurePattern(verdictOn(files)) === pattern);
  return rival ? undefined : match;
}

const callsIn = (verdict: Verdict): string => JSON.stringify(failedTests(verdict).map(({ call }) => call));

function confirmed(kata: Kata, match: WrongAnswer, verdict: Verdict, verdictOn: VerdictOn): string | undefined {
  const starter = { ...verdictOn(starterOf(kata)), diagnostics: [], violations: [] };
  const fits =
    failurePattern(starter) !== failurePattern(verdict) && callsIn(verdictOn(match.files)) === callsIn(verdict);
  return fits ? firstComment(match.changed) : undefined;
}

/** The comment of the one wrong answer that fails as this attempt does: the same tests, values and calls. */
export function misconceptionAmong(
  kata: Kata,
  attempt: Attempt,
  verdict: Verdict,
  verdictOn: VerdictOn,
): string | undefined {
  const pattern = failurePattern(verdict);
  const match = pattern && onlyMatch(candidatesFor(kata, attempt), pattern, verdictOn);
  return match ? confirmed(kata, match, verdict, verdictOn) : undefined;
}

const remembered = new WeakMap<Kata, Map<string, Verdict>>();

/** Judges each of an author's files once, however often the learner saves. */
async function judged(kata: Kata, attempts: Files[], judge: Judge, showsCalls: boolean): Promise<VerdictOn> {
  const known = remembered.get(kata) ?? new Map<string, Verdict>();
  remembered.set(kata, known);
  const keyOf = (files: Files): string => JSON.stringify([showsCalls, files]);
  const fresh = attempts.filter((files) => !known.has(keyOf(files)));
  const verdicts = fresh.length > 0 ? await judge.judgeEach(kata, fresh, { showsCalls }) : [];
  for (const [index, files] of fresh.entries()) known.set(keyOf(files), verdicts[index] as Verdict);
  return (files) => known.get(keyOf(files)) as Verdict;
}

/** The same, judging no more of the author's files than it has to. */
export async function likelyMisconception(
  kata: Kata,
  attempt: Attempt,
  verdict: Verdict,
  judge: Judge,
): Promise<string | undefined> {
  const pattern = failurePattern(verdict);
  if (!pattern || isUntouched(kata, attempt)) return undefined;
  const candidates = candidatesFor(kata, attempt);
  const attempts = candidates.map(({ files }) => files);
  const match = onlyMatch(candidates, pattern, await judged(kata, attempts, judge, false));
  if (!match) return undefined;
  const [quick, withCalls] = [
    await judged(kata, [starterOf(kata)], judge, false),
    await judged(kata, [match.files], judge, true),
  ];
  return confirmed(kata, match, verdict, (files) => (files === match.files ? withCalls : quick)(files));
}
