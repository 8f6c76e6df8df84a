import { type Files, type Kata, SOLUTION_FILE } from '../kata/kata.js';
import { firstComment } from '../kata/reference.js';
import { KataError } from '../support/errors.js';
import { advise, adviseOnFailure } from './advice/advice.js';
import { oncePerProgram } from './analyse.js';
import { parseFile } from './compiler/parsed.js';
import { compileEach } from './compiler/together.js';
import { TEST_SPECIFIERS } from './libraries.js';
import { limitMessage, limitsOf } from './limits.js';
import { setupOf, testSources } from './prepared.js';
import { checkRules } from './rules/rules.js';
import { sizeProblem } from './size.js';
import { staticResults } from './tests/results.js';
import { runTests, type TestOutcome } from './tests/run-tests.js';
import { findTypeFailures } from './tests/type-failures.js';
import type { Tools } from './tools.js';
import { answerTypeQueries } from './type-queries.js';
import { conclude, countedTests, isClean, type TestResult, type Verdict } from './verdict.js';

const NOT_TRIED = 'Not tried: first your tests must compile, and accept correct code.';
const NOT_RUN_HERE =
  'Your tests compile. The code that they test is not in this handout: they run when they are graded.';

/** The learner wrote the tests. They must pass on every correct implementation, and fail on every bug. */
export async function judgeTests(kata: Kata, attempt: Files, tools: Tools): Promise<Verdict> {
  const limits = limitsOf(kata);
  const source = attempt[SOLUTION_FILE] ?? '';
  const tooLarge = sizeProblem({ source }, limits);
  if (tooLarge) return conclude(kata.id, { limit: 'size', message: tooLarge });
  const { subject, right = {}, wrong = {} } = kata.files.implementations ?? {};
  const correct = [...(subject ? [subject] : []), ...Object.values(right)];

  const withSubject = { ...kata, files: { ...kata.files, given: { ...kata.files.given, ...subject } } };
  const sources = { [SOLUTION_FILE]: source, ...subject };
  const found = await tools.compiler.compile(setupOf(kata), sources, limits, async (compilation) => {
    const files = [await parseFile(compilation, SOLUTION_FILE)];
    const [advice, types] = await Promise.all([
      advise(kata, compilation, files),
      answerTypeQueries(compilation.checker, files),
    ]);
    const advised = { ...advice, ...(types.length > 0 && { types }) };
    if (!files[0]?.parses) return { ...advised, violations: [] };
    const { violations, warnings } = await checkRules(withSubject, compilation, files, {
      testImports: TEST_SPECIFIERS,
    });
    return { ...advised, violations, warnings };
  });
  if (!found) return conclude(kata.id, { limit: 'compile', message: limitMessage('compile', limits) });

  const bugs = Object.entries(wrong);
  const implementations = isClean(found) ? [...correct, ...Object.values(wrong)] : [];
  const run = await readyToRun(kata, source, implementations, tools);
  const outcomes: TestOutcome[] = [];
  const tryOn = async (implementation: Files): Promise<TestOutcome> => {
    const outcome = await run(implementation);
    outcomes.push(outcome);
    return outcome;
  };
  const tests: TestResult[] = [];
  const isSound = (): boolean =>
    isClean(found) && tests.every(({ status, weight }) => weight !== 0 || status === 'passed');
  for (const [index, implementation] of correct.entries()) {
    const name = `accepts correct code${correct.length > 1 ? ` (${index + 1} of ${correct.length})` : ''}`;
    const problem = isClean(found)
      ? rejection(await tryOn(implementation), commentOn(implementation, subject))
      : { message: NOT_TRIED };
    tests.push({ name, hidden: subject !== undefined, status: problem ? 'failed' : 'passed', weight: 0, ...problem });
  }
  for (const [index, [id, bug]] of bugs.entries()) {
    const message = isSound() ? miss(await tryOn(bug), commentOn(bug, subject)) : NOT_TRIED;
    const weight = kata.weights?.[id];
    tests.push({
      name: `catches bug ${index + 1} of ${bugs.length}`,
      hidden: subject !== undefined,
      ...(message ? { status: 'failed', message } : { status: 'passed' }),
      ...(weight !== undefined && { weight }),
    });
  }
  // A handout may have nothing to run against, or no bug to earn a score with.
  if (!subject)
    tests.unshift({
      name: 'compiles against the declarations',
      hidden: false,
      status: isClean(found) ? 'passed' : 'failed',
    });
  const limit = outcomes.find(({ limit }) => limit === 'time' || limit === 'compile')?.limit;
  const message = limit
    ? limitMessage(limit, limits)
    : tests.length === 1 && !subject && isClean(found) && NOT_RUN_HERE;
  const output = outcomes[0]?.output ?? '';
  const verdict = conclude(kata.id, {
    ...found,
    advice: isClean(found) ? [] : found.advice,
    tests,
    output,
    ...(limit && { limit }),
    ...(message && { message }),
  });
  if (!tools.sandbox.showsCalls) return verdict;
  return adviseOnFailure(kata, verdict, { sources, names: [SOLUTION_FILE] }, tools.compiler, isSound());
}

/** Compiles the learner's tests with each implementation. Each then runs under the same names, in a fresh sandbox. */
async function readyToRun(
  kata: Kata,
  source: string,
  implementations: Files[],
  { compiler, sandbox }: Tools,
): Promise<(implementation: Files) => Promise<TestOutcome>> {
  const limits = limitsOf(kata);
  const trial = { ...kata, files: { ...kata.files, tests: [{ name: SOLUTION_FILE, hidden: false, source }] } };
  const preparing = oncePerProgram(trial);
  const sources = implementations.map((files) => ({ ...testSources(trial), ...files }));
  const compiled = await compileEach(compiler, setupOf(kata), sources, limits, async (compilation, index) => {
    const prepared = await preparing(compilation);
    const [types, emitted] = await Promise.all([
      Promise.all(prepared.tests.map((test) => findTypeFailures(compilation, test))),
      Promise.all(
        Object.keys(implementations[index] ?? {}).map(async (name) => [name, await compilation.emit(name)] as const),
      ),
    ]);
    return { prepared, types, emitted: Object.fromEntries(emitted) };
  });
  return async (implementation) => {
    const own = compiled[implementations.indexOf(implementation)];
    if (!own) return { tests: [], output: '', limit: 'compile' };
    if (kata.run) return runTests(sandbox, { ...own, limits, opaque: true });
    return { tests: own.prepared.tests.flatMap((test, index) => staticResults(test, own.types[index])), output: '' };
  };
}

/** The first comment in the files that differ from the subject's. */
export function commentOn(implementation: Files, subject: Files | undefined): string | undefined {
  const changed = Object.entries(implementation).filter(([name, source]) => subject?.[name] !== source);
  return firstComment(changed.map(([, source]) => source).join('\n'));
}

type Problem = Pick<TestResult, 'message' | 'expected' | 'received' | 'call' | 'at'>;

function rejection(outcome: TestOutcome, comment: string | undefined): Problem | undefined {
  if (countedTests(outcome).length === 0) return { message: 'Your file has no test that runs.' };
  const failed = outcome.tests.find(({ status }) => status === 'failed');
  if (!failed) return undefined;
  const { name, message, expected, received, call, at } = failed;
  const lines = [
    `Your test "${name}" rejects code that is correct.`,
    comment && `About that code: ${comment}`,
    message,
  ];
  return {
    message: lines.filter(Boolean).join('\n'),
    ...(expected !== undefined && received !== undefined && { expected, received }),
    ...(call && { call }),
    ...(at && { at }),
  };
}

function miss({ tests }: TestOutcome, comment: string | undefined): string | undefined {
  if (tests.some(({ status }) => status === 'failed')) return undefined;
  return `All your tests pass on code that has a bug.${comment ? `\nHint: ${comment}` : ''}`;
}

/** All that the learner may know of the subject, by file name. */
export async function declareSubject(kata: Kata, { compiler }: Tools): Promise<Files> {
  const subject = kata.files.implementations?.subject ?? {};
  const declared = await compiler.compile(setupOf(kata), subject, limitsOf(kata), ({ program, pathOf }) =>
    Promise.all(
      Object.keys(subject).map(async (name) => {
        const [[, output] = []] = (await program.getDeclarationEmit([pathOf(name)])).outputFiles;
        return [name.replace(/\.ts$/, '.d.ts'), output?.text] as const;
      }),
    ),
  );
  if (declared?.every(([, text]) => text)) return Object.fromEntries(declared) as Files;
  throw new KataError(
    `${kata.folder}: the compiler cannot write the subject's declarations. Give its exports explicit types.`,
  );
}
