import { hasSeveralFiles, solutionOf, starterOf, wrongAnswersOf } from '../../kata/attempt.js';
import {
  EXAMPLE_TEST_FILE,
  type Files,
  HIDDEN_TEST_FILE,
  type Kata,
  SOLUTION_FILE,
  STARTER_FILE,
} from '../../kata/kata.js';
import { firstComment } from '../../kata/reference.js';
import { compileErrors } from '../../runner/compiler/diagnostics.js';
import { limitsOf } from '../../runner/limits.js';
import { setupOf } from '../../runner/prepared.js';
import { differencesFromVitest } from '../../runner/tests/differences.js';
import type { Judge } from '../../runner/tools.js';
import { countedTests, failedTests, isClean, type Verdict } from '../../runner/verdict.js';
import { names } from '../../runner/weights.js';
import { didYouMean } from '../../support/suggest.js';
import type { Findings, VerifyDepth } from './findings.js';
import { markerProblems, measureMutants } from './mutants.js';

export async function verifyCode(kata: Kata, judge: Judge, depth: VerifyDepth): Promise<Findings> {
  const reference = solutionOf(kata);
  const solved = reference && (await judge.judge(kata, reference));
  const problems = await codeProblems(kata, solved, judge);
  if (!depth.mutants || !reference || solved?.status === 'failed') return { problems };
  const mutants = await measureMutants(reference, judge, async (attempts) =>
    (await judge.judgeEach(kata, attempts)).map((verdict) => {
      if (!isClean(verdict) || verdict.limit === 'compile') return 'invalid';
      return verdict.status === 'failed' ? 'killed' : 'survived';
    }),
  );
  return { problems: [...problems, ...markerProblems(referenceFolder(kata), reference, mutants)], mutants };
}

const referenceFolder = (kata: Kata): string => (hasSeveralFiles(kata) ? `${kata.folder}/solution` : kata.folder);

async function codeProblems(kata: Kata, solved: Verdict | undefined, judge: Judge): Promise<string[]> {
  const [starterName, solutionName] = hasSeveralFiles(kata) ? ['starter', 'solution'] : [STARTER_FILE, SOLUTION_FILE];
  const problems = await givenFileProblems(kata, solutionOf(kata) ?? starterOf(kata), judge);
  const report = (file: string, problem: string): void => void problems.push(`${kata.folder}/${file}: ${problem}`);

  problems.push(...(await differenceProblems(kata, judge)));

  const starter = await judge.judge(kata, starterOf(kata));
  if (starter.status === 'passed') {
    report(starterName, 'passes as it is. Leave something to do, or add a test that it fails.');
  }

  if (solved?.status === 'failed') problems.push(...referenceProblems(kata, solved));
  const counted = countedTests(solved ?? starter);
  for (const key of Object.keys(kata.weights ?? {})) {
    if (solved?.status === 'failed' || (solved ?? starter).tests.some((test) => names(key, test))) continue;
    const known = counted.flatMap(({ name }) => name.split(' > '));
    report('kata.md', `"weights" names "${key}", which is no test or suite.${didYouMean(key, known)}`);
  }
  if (!kata.imported) {
    if (!solved) report(solutionName, 'missing. Add the reference solution.');
    if (!counted.some(({ hidden }) => hidden)) report(HIDDEN_TEST_FILE, 'no hidden test runs. Add one.');
    if (!counted.some(({ hidden }) => !hidden)) report(EXAMPLE_TEST_FILE, 'no visible test runs. Add one.');
  } else if (counted.length === 0) report(EXAMPLE_TEST_FILE, 'no test runs. Add one.');

  for (const { name, files, changed } of wrongAnswersOf(kata)) {
    if ((await judge.judge(kata, files)).status === 'passed') {
      report(`wrong/${name}`, 'passes. Add a test that rejects this mistake.');
    }
    if (!firstComment(changed))
      report(`wrong/${name}`, 'has no comment. Start it with one that names the misconception.');
  }
  return problems;
}

export function referenceProblems(kata: Kata, verdict: Verdict): string[] {
  const folder = referenceFolder(kata);
  const whole = hasSeveralFiles(kata) ? folder : `${folder}/${SOLUTION_FILE}`;
  const inFile = [
    ...verdict.diagnostics.map(
      ({ file, line, code, message }) =>
        `${folder}/${file}:${line}: the reference does not compile. TS${code}: ${message}`,
    ),
    ...verdict.violations.map(
      ({ file, line, rule, message }) =>
        `${folder}/${file}:${line}: the reference breaks the rule "${rule}". ${message} Mend it, or set "allow" in kata.md.`,
    ),
  ];
  if (inFile.length > 0) return inFile;
  const { limit, message } = verdict;
  const key = limit === 'compile' ? 'compileTime' : limit;
  if (key && key !== 'output') {
    const raised = `limits: { ${key}: ${limitsOf(kata)[key] * 10} }`;
    return [
      `${whole}: the reference was stopped. ${message} If it needs that much, raise the limit in kata.md: "${raised}".`,
    ];
  }
  const failed = failedTests(verdict).map(({ name, message }) => `${whole}: the reference fails "${name}". ${message}`);
  return failed.length > 0 ? failed : [`${whole}: the reference does not pass. ${verdict.message ?? 'No test ran.'}`];
}

export async function differenceProblems(kata: Kata, judge: Judge): Promise<string[]> {
  const differences = await judge.use((tools) => differencesFromVitest(kata, tools));
  return differences.map(({ file, line, message }) => `${kata.folder}/${file}:${line}: ${message}`);
}

/** The judge does not hold these against the learner, but their editor would show them. */
export function givenFileProblems(kata: Kata, attempt: Files, judge: Judge): Promise<string[]> {
  const names = Object.keys(kata.files.given).filter((name) => name.endsWith('.ts'));
  return compileProblems(kata, attempt, names, (name) => name, judge);
}

/** `placeOf` gives a file's path in the kata's folder. */
export async function compileProblems(
  kata: Kata,
  attempt: Files,
  names: string[],
  placeOf: (name: string) => string,
  judge: Judge,
): Promise<string[]> {
  if (names.length === 0) return [];
  const found = await judge.use(({ compiler }) =>
    compiler.compile(setupOf(kata), attempt, limitsOf(kata), (compilation) =>
      Promise.all(
        names.map(async (name) =>
          (await compileErrors(compilation, name)).errors.map(
            ({ line, code, message }) =>
              `${kata.folder}/${placeOf(name)}:${line}: does not compile. TS${code}: ${message}`,
          ),
        ),
      ),
    ),
  );
  return found?.flat() ?? [];
}
