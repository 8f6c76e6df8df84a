import { EXAMPLE_TEST_FILE, HIDDEN_TEST_FILE, type Kata, SOLUTION_FILE, STARTER_FILE } from '../pack/kata.js';
import { compileErrors } from '../runner/compiler/diagnostics.js';
import type { Judge } from '../runner/judge.js';
import { limitsOf } from '../runner/limits.js';
import { firstComment } from '../runner/misconception.js';
import { setupOf } from '../runner/prepared.js';
import { countedTests, failedTests, type Verdict } from '../runner/verdict.js';

export async function codeProblems(kata: Kata, judge: Judge): Promise<string[]> {
  const { main, reference, wrong } = kata.files;
  const problems = await givenFileProblems(kata, judge);
  const report = (file: string, problem: string): void => void problems.push(`${kata.folder}/${file}: ${problem}`);

  const starter = await judge.judge(kata, main);
  if (starter.status === 'passed') {
    report(STARTER_FILE, 'passes as it is. Leave something to do, or add a test that it fails.');
  }

  const solved = reference === undefined ? undefined : await judge.judge(kata, reference);
  if (solved?.status === 'failed') problems.push(...referenceProblems(kata, solved));
  const counted = countedTests(solved ?? starter);
  if (!kata.imported) {
    if (!solved) report(SOLUTION_FILE, 'missing. Add the reference solution.');
    if (!counted.some(({ hidden }) => hidden)) report(HIDDEN_TEST_FILE, 'no hidden test runs. Add one.');
    if (!counted.some(({ hidden }) => !hidden)) report(EXAMPLE_TEST_FILE, 'no visible test runs. Add one.');
  } else if (counted.length === 0) report(EXAMPLE_TEST_FILE, 'no test runs. Add one.');

  for (const [name, source] of Object.entries(wrong)) {
    if ((await judge.judge(kata, source)).status === 'passed') {
      report(`wrong/${name}`, 'passes. Add a test that rejects this mistake.');
    }
    if (!firstComment(source))
      report(`wrong/${name}`, 'has no comment. Start it with one that names the misconception.');
  }
  return problems;
}

function referenceProblems(kata: Kata, verdict: Verdict): string[] {
  const file = `${kata.folder}/${SOLUTION_FILE}`;
  const inFile = [
    ...verdict.diagnostics.map(
      ({ line, code, message }) => `${file}:${line}: the reference does not compile. TS${code}: ${message}`,
    ),
    ...verdict.violations.map(
      ({ line, rule, message }) =>
        `${file}:${line}: the reference breaks the rule "${rule}". ${message} Mend it, or set "allow" in kata.md.`,
    ),
  ];
  if (inFile.length > 0) return inFile;
  const failed = failedTests(verdict).map(({ name, message }) => `${file}: the reference fails "${name}". ${message}`);
  return failed.length > 0 ? failed : [`${file}: the reference does not pass. ${verdict.message ?? 'No test ran.'}`];
}

/** The judge does not hold these against the learner, but their editor would show them. */
async function givenFileProblems(kata: Kata, judge: Judge): Promise<string[]> {
  const names = Object.keys(kata.files.given).filter((name) => name.endsWith('.ts'));
  if (names.length === 0) return [];
  const attempt = { [SOLUTION_FILE]: kata.files.reference ?? kata.files.main };
  const found = await judge.compiler.compile(setupOf(kata), attempt, limitsOf(kata), (compilation) =>
    Promise.all(
      names.map(async (name) =>
        (await compileErrors(compilation, name)).errors.map(
          ({ line, code, message }) => `${kata.folder}/${name}:${line}: does not compile. TS${code}: ${message}`,
        ),
      ),
    ),
  );
  return found?.flat() ?? [];
}
