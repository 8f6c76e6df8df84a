import { expect, test } from 'vitest';
import { solutionOf, wrongAnswersOf } from '../../src/kata/attempt.js';
import { SOLUTION_FILE } from '../../src/kata/kata.js';
import { loadPack } from '../../src/pack/load.js';
import { limitsOf } from '../../src/runner/limits.js';
import { prepare, setupOf } from '../../src/runner/prepared.js';
import { runTests } from '../../src/runner/tests/run-tests.js';
import { readText } from '../../src/support/text.js';
import { VITEST_CASES } from '../support/cases.js';
import { judge } from '../support/judging.js';
import { linesOf, underVitest } from '../support/real-vitest.js';

const projectOf = ({ files: { given, helpers, tests } }, code) => ({
  ...{ ...given, ...helpers, ...code },
  ...Object.fromEntries(tests.map(({ name, source }) => [name, source])),
});

test('the cases agree with real Vitest, but for those that docs/judge.md lists', async () => {
  const real = await underVitest(
    VITEST_CASES.map(({ kata, solution }) => projectOf(kata, { [SOLUTION_FILE]: solution })),
  );
  for (const [index, { name, differs, kata, solution }] of VITEST_CASES.entries()) {
    const own = { 'example.test.ts': linesOf((await judge.judge(kata, solution)).tests) };
    if (differs) {
      expect.soft(own, name).not.toEqual(real[index]);
      expect.soft(readText('docs/judge.md').includes(differs), differs).toBe(true);
    } else expect.soft(own, name).toEqual(real[index]);
  }
});

/** Where the course meets a difference, and the words that list it in docs/judge.md. */
const LISTED = {
  'untangled-tiles, import-at-the-end': 'import each other in a circle',
  'front-door, type-inside.ts': '`export { type T } from`',
  'morning-screen, weather-then-news': 'nothing catches an error',
};

/** Each pairing of a kata's tests with code. In a test kata the reference is the test, and meets every implementation. */
function trialsOf(kata) {
  const { implementations, reference } = kata.files;
  if (!implementations) {
    const attempts = [{ name: 'the reference', files: solutionOf(kata) }, ...wrongAnswersOf(kata)];
    return attempts.map(({ name, files }) => ({ name: `${kata.id}, ${name}`, kata, code: files }));
  }
  const { subject, right, wrong } = implementations;
  const tests = [{ name: 'reference.test.ts', hidden: false, source: reference }];
  const tested = { ...kata, files: { ...kata.files, tests } };
  return [['the subject', subject], ...Object.entries(right), ...Object.entries(wrong)].map(([name, code]) => ({
    name: `${kata.id}, ${name}`,
    kata: tested,
    code,
  }));
}

/** Without the type check, as under Vitest. So the tests that a type error fails are compared too. */
function inSandbox({ kata, code }) {
  return judge.use(async ({ compiler, sandbox }) => {
    const limits = limitsOf(kata);
    const compiled = await compiler.compile(setupOf(kata), code, limits, async (compilation) => ({
      prepared: await prepare(kata, compilation),
      emitted: Object.fromEntries(
        await Promise.all(Object.keys(code).map(async (name) => [name, await compilation.emit(name)])),
      ),
    }));
    return runTests({ ...sandbox, showsCalls: false }, { ...compiled, limits });
  });
}

test('every built-in reference and wrong answer agrees with real Vitest', { timeout: 1_800_000 }, async () => {
  const { katas } = await loadPack();
  const trials = katas.filter(({ kind, run }) => run && (kind === 'code' || kind === 'test')).flatMap(trialsOf);
  for (const trial of trials) trial.own = await inSandbox(trial);
  // Vitest cannot stop an endless loop.
  const ending = trials.filter(({ own }) => !own.limit);

  const real = await underVitest(
    ending.map(({ kata, code }) => projectOf(kata, code)),
    '--no-isolate',
  );
  // Nor does it survive every error that an endless recursion makes.
  const crashes = real.filter((results) => Object.values(results).includes('crash'));
  expect(ending.length - crashes.length).toBeGreaterThan(trials.length * 0.98);
  for (const [index, { name, kata, own }] of ending.entries()) {
    if (crashes.includes(real[index]) && own.tests.some(({ status }) => status === 'failed')) continue;
    if (name in LISTED) {
      expect(readText('docs/judge.md')).toContain(LISTED[name]);
      continue;
    }
    for (const { name: file } of kata.files.tests) {
      const tests = own.tests.filter((_, at) => own.origins[at].startsWith(`${file}:`));
      const didStart = !tests[0].message?.startsWith('The tests could not start');
      expect.soft(didStart ? linesOf(tests) : 'no start', `${name}, ${file}`).toEqual(real[index][file]);
    }
  }
});
