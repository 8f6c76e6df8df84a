import { type Files, type Kata, SOLUTION_FILE, STARTER_FILE, SUBJECT_FILE } from '../../kata/kata.js';
import { commentOn, declareSubject } from '../../runner/judge-tests.js';
import { moduleOf } from '../../runner/modules.js';
import type { Judge } from '../../runner/tools.js';
import { isClean } from '../../runner/verdict.js';
import { didYouMean } from '../../support/suggest.js';
import { compileProblems, differenceProblems, givenFileProblems, referenceProblems } from './code.js';
import type { Findings } from './findings.js';

export async function verifyTests(kata: Kata, judge: Judge): Promise<Findings> {
  const { main, reference, implementations } = kata.files;
  const { subject, right = {}, wrong = {} } = implementations ?? {};
  const problems: string[] = [];
  const report = (file: string, problem: string): void => void problems.push(`${kata.folder}/${file}: ${problem}`);
  if (!subject) return { problems: [`${kata.folder}/${SUBJECT_FILE}: missing. Add a correct implementation.`] };
  if (SOLUTION_FILE in subject)
    report(SOLUTION_FILE, "is the learner's file, so the subject cannot have one of that name. Rename it.");

  const named = (parent: string, variants: Record<string, Files>): [string, Files][] =>
    Object.entries(variants).map(([name, files]) => [`${parent}/${name}`, files]);
  const [others, bugs] = [named('right', right), named('wrong', wrong)];
  const isLone = Object.keys(subject).length === 1;
  for (const [place, files] of [['subject', subject] as const, ...others, ...bugs]) {
    const placeOf = (name: string): string => (isLone ? `${place}.ts` : `${place}/${name}`);
    problems.push(...(await compileProblems(kata, files, Object.keys(files), placeOf, judge)));
  }
  problems.push(...(await givenFileProblems(kata, subject, judge)));
  if (problems.length > 0) return { problems };
  await judge.use((tools) => declareSubject(kata, tools));

  for (const key of Object.keys(kata.weights ?? {}).filter((name) => !Object.hasOwn(wrong, name))) {
    report('kata.md', `"weights" names "${key}", which is no bug in wrong/.${didYouMean(key, Object.keys(wrong))}`);
  }
  if (bugs.length === 0) report('wrong', 'has no bug to catch. Add a broken implementation.');
  for (const [place, files] of bugs) {
    if (!commentOn(files, subject)) report(place, 'has no comment. Start it with one that hints at the bug.');
  }
  const idle = (await judge.judge(kata, idleTests(subject))).tests.slice(1 + others.length);
  for (const [index, [place]] of bugs.entries()) {
    if (idle[index]?.status === 'passed')
      report(place, 'fails as soon as it is imported, so any test catches it. Make it load.');
  }
  if ((await judge.judge(kata, main)).status === 'passed') {
    report(STARTER_FILE, 'catches every bug as it is. Leave something to do.');
  }
  if (reference === undefined) {
    if (!kata.imported) report(SOLUTION_FILE, 'missing. Add the reference tests.');
    return { problems };
  }
  problems.push(...(await differenceProblems(kata, judge)));
  const solved = await judge.judge(kata, reference);
  if (!isClean(solved) || solved.tests.length === 0)
    return { problems: [...problems, ...referenceProblems(kata, solved)] };
  const rejected = ['subject', ...others.map(([place]) => place)].flatMap((place, index) =>
    solved.tests[index]?.status === 'failed' ? [`rejects ${place}. ${solved.tests[index].message}`] : [],
  );
  const missed = bugs.flatMap(([place], index) =>
    solved.tests[1 + others.length + index]?.status === 'failed'
      ? [`does not catch ${place}. Add a test that fails on it.`]
      : [],
  );
  for (const problem of rejected.length > 0 ? rejected : missed) report(SOLUTION_FILE, `the reference ${problem}`);
  return { problems };
}

/** Tests that load the subject and check nothing. */
function idleTests(subject: Files): string {
  const imports = Object.keys(subject).map((name) => `import './${moduleOf(name)}';\n`);
  return `import { test } from 'vitest';\n${imports.join('')}test('loads', () => {});\n`;
}
