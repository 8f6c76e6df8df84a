import { hasSeveralFiles } from '../kata/attempt.js';
import { type Files, SOLUTION_FILE, SUBJECT_FILE } from '../kata/kata.js';
import type { Run } from '../runner/run-file.js';
import type { Judge } from '../runner/tools.js';
import type { Verdict } from '../runner/verdict.js';
import { filterKeys } from '../support/lists.js';
import { readWork } from '../workspace/work.js';
import type { Exercise } from './exercise.js';

export interface OwnCodeRun {
  /** The id of the kata whose work was tested. */
  kata: string;
  run: Run;
  files: Files;
}

// The code that is tested may have a solution.ts too.
const TESTS_FILE = 'your-tests.test.ts';

/** A handout lacks the code that a student's tests are for. When they write that code too, their tests can try theirs. */
export async function runOnOwnCode(
  { workspace, kata }: Exercise,
  tests: Files,
  verdict: Verdict,
  judge: Judge,
): Promise<OwnCodeRun | undefined> {
  const lender = workspace.pack.assignment && workspace.pack.katas.find(({ id }) => id === kata.subject);
  const work = lender && verdict.diagnostics.length === 0 && readWork(lender, workspace.folderOf(lender));
  if (!lender || !work) return undefined;
  const code = hasSeveralFiles(lender) ? work : { [SUBJECT_FILE]: work[SOLUTION_FILE] ?? '' };
  const given = filterKeys(kata.files.given, (name) => !Object.hasOwn(code, name.replace(/\.d\.ts$/, '.ts')));
  const files = { ...given, ...code, [TESTS_FILE]: tests[SOLUTION_FILE] ?? '' };
  const { runFile } = await import('../runner/run-file.js');
  const run = await judge.use((tools) => runFile({ entry: TESTS_FILE, files, isTest: true, setting: kata }, tools));
  const named = run.tests.map((test) => (test.at ? { ...test, at: { ...test.at, file: SOLUTION_FILE } } : test));
  return { kata: lender.id, run: { ...run, tests: named }, files };
}
