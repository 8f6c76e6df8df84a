import { ownFiles, solutionOf } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
import { adviseOnFailure } from './advice/advice.js';
import { type Analysis, analyseEach, type OnEmitted, withConcatenation } from './analyse.js';
import { measuredAgainst } from './census.js';
import { limitMessage, limitsOf } from './limits.js';
import type { ModuleRun } from './sandbox/session.js';
import { sizeProblem } from './size.js';
import { staticResults } from './tests/results.js';
import { runTestFiles, runTests, type TestOutcome } from './tests/run-tests.js';
import type { Tools } from './tools.js';
import { conclude, passedTests, type Verdict } from './verdict.js';
import { weighed } from './weights.js';

/** Compile, rules, tests. A learner is waiting, so the tests start as soon as there is JavaScript. */
export async function judgeCode(kata: Kata, attempt: Files, tools: Tools): Promise<Verdict> {
  const limits = limitsOf(kata);
  const files = ownFiles(kata, attempt);
  const tooLarge = sizeProblem(files, limits);
  if (tooLarge) return conclude(kata.id, { limit: 'size', message: tooLarge });
  let running: Promise<ModuleRun[]> | undefined;
  const start: OnEmitted = (prepared, emitted) => {
    running ??= runTestFiles(tools.sandbox, { prepared, emitted, limits });
    // Its failure is thrown below.
    running.catch(() => {});
  };
  // Even when its results are not wanted, the sandbox must be free again.
  const [analysis] = await analyseEach(kata, [files], tools.compiler, start).finally(() => running);
  return verdictOn(kata, files, analysis, tools, running);
}

/** The same verdicts. The attempts are compiled together, and each runs in a sandbox of its own. */
export async function judgeEachCode(kata: Kata, attempts: Files[], tools: Tools): Promise<Verdict[]> {
  const limits = limitsOf(kata);
  const owned = attempts.map((attempt) => ownFiles(kata, attempt));
  const fitting = owned.filter((files) => !sizeProblem(files, limits));
  const analyses = await analyseEach(kata, fitting, tools.compiler);
  const verdicts: Verdict[] = [];
  for (const files of owned) {
    const [tooLarge, analysis] = [sizeProblem(files, limits), analyses[fitting.indexOf(files)]];
    if (tooLarge) verdicts.push(conclude(kata.id, { limit: 'size', message: tooLarge }));
    else verdicts.push(await verdictOn(kata, files, analysis, tools));
  }
  return verdicts;
}

async function verdictOn(
  kata: Kata,
  files: Files,
  analysis: Analysis | undefined,
  tools: Tools,
  running?: Promise<ModuleRun[]>,
): Promise<Verdict> {
  if (!analysis) return conclude(kata.id, { limit: 'compile', message: limitMessage('compile', limitsOf(kata)) });
  const outcome = await test(kata, analysis, tools, running);
  const mayLackTests = !analysis.prepared.isFixed || outcome.tests.some(({ status }) => status === 'skipped');
  const reference =
    mayLackTests && kata.run && passedTests(outcome).length > 0 && (await referenceOutcome(kata, tools));
  const tests = weighed(reference ? measuredAgainst(reference, outcome) : outcome.tests, kata.weights);
  const verdict = conclude(kata.id, { ...analysis.found, ...outcome, tests });
  // Like the calls, this advice is only for a learner who is looking.
  if (!tools.sandbox.showsCalls) return verdict;
  const compiled = { sources: withConcatenation(kata, files), names: Object.keys(files) };
  return adviseOnFailure(kata, verdict, compiled, tools.compiler);
}

async function test(
  kata: Kata,
  { prepared, blocked, types, emitted }: Analysis,
  { sandbox }: Tools,
  running?: Promise<ModuleRun[]>,
): Promise<TestOutcome> {
  if (emitted) return runTests(sandbox, { prepared, emitted, types, limits: limitsOf(kata) }, running);
  const unrun = blocked ? { message: blocked } : {};
  return { tests: prepared.tests.flatMap((file, index) => staticResults(file, types?.[index], unrun)), output: '' };
}

const referenceOutcomes = new WeakMap<Kata, TestOutcome>();

/** Undefined without a reference whose tests all ran. */
async function referenceOutcome(kata: Kata, tools: Tools): Promise<TestOutcome | undefined> {
  const solution = solutionOf(kata);
  if (!solution || referenceOutcomes.has(kata)) return referenceOutcomes.get(kata);
  const [analysis] = await analyseEach(kata, [solution], tools.compiler);
  const outcome = analysis?.emitted && (await test(kata, analysis, tools));
  if (outcome && passedTests(outcome).length > 0) referenceOutcomes.set(kata, outcome);
  return referenceOutcomes.get(kata);
}
