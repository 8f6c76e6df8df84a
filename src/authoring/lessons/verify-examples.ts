import type { Judge } from '../../judge/judge.js';
import { BLANK_KATA } from '../../kata/blank.js';
import { EXAMPLE_TEST_FILE, type Kata, PROGRAM_FILE } from '../../kata/kata.js';
import { compileErrors } from '../../runner/compiler/diagnostics.js';
import { UnanswerableQuiz } from '../../runner/judge-quiz.js';
import { limitsOf } from '../../runner/limits.js';
import { setupOf } from '../../runner/prepared.js';
import { failedTests } from '../../runner/verdict.js';
import { type Example, examplesIn, withoutErrors } from './examples.js';

const BLANK: Kata = { ...BLANK_KATA, id: 'example', kind: 'predict' };

/** What is untrue in the examples of a text, by line. Those of a kata have its options, packages and data. */
export async function exampleProblems(
  markdown: string,
  judge: Judge,
  owner: Kata = BLANK,
): Promise<[line: number, problem: string][]> {
  const problems: [number, string][] = [];
  const { packages, data } = owner.files;
  for (const example of examplesIn(markdown)) {
    const setting: Kata = {
      ...BLANK,
      compilerOptions: { ...owner.compilerOptions, ...Object.fromEntries(example.flags.map((flag) => [flag, true])) },
      files: { ...BLANK.files, given: example.modules, ...(packages && { packages }), ...(data && { data }) },
    };
    const found = await compileProblem(example, setting, judge);
    const problem = found?.[1] ?? (await runProblem(example, setting, judge));
    if (problem)
      problems.push([example.line + Math.max((found?.[0] ?? 0) - example.earlierLines, 0), `the example ${problem}`]);
  }
  return problems;
}

const isTestFile = ({ source }: Example): boolean => /\bfrom ['"]vitest['"]/.test(source);

function asKata(example: Example, source: string, setting: Kata): Kata {
  if (!isTestFile(example)) return { ...setting, files: { ...setting.files, main: source } };
  return {
    ...setting,
    kind: 'code',
    files: { ...setting.files, tests: [{ name: EXAMPLE_TEST_FILE, hidden: false, source }] },
  };
}

async function compileProblem(
  example: Example,
  setting: Kata,
  judge: Judge,
): Promise<[line: number, problem: string] | undefined> {
  const name = example.file ?? (isTestFile(example) ? EXAMPLE_TEST_FILE : PROGRAM_FILE);
  const setup = setupOf(asKata(example, example.source, setting));
  const found = await judge.use(({ compiler }) =>
    compiler.compile(setup, { [name]: example.source }, limitsOf(setting), (compilation) =>
      compileErrors(compilation, name),
    ),
  );
  if (!found) return [0, 'is too much for the compiler.'];
  // A module may import one that a later block makes.
  const errors = found.errors.filter(({ code }) => !example.file || code !== CANNOT_FIND_MODULE);
  const unmarked = errors.find(({ line }) => !example.errors.has(line));
  if (unmarked) {
    const { line, code, message } = unmarked;
    return [line, `does not compile. TS${code}: ${message} If it should not, end the line with "// error TS${code}".`];
  }
  for (const [line, claimed] of example.errors) {
    const codes = errors.filter((error) => error.line === line).map(({ code }) => code);
    if (codes.length === 0) return [line, 'says that this line is an error, but it compiles.'];
    if (claimed && !codes.includes(claimed)) return [line, `says TS${claimed}, but the error is TS${codes[0]}.`];
  }
  return undefined;
}

const CANNOT_FIND_MODULE = 2307;

async function runProblem(example: Example, setting: Kata, judge: Judge): Promise<string | undefined> {
  const { output, claims } = example;
  if ((example.file || example.errors.size > 0) && output === undefined && claims.length === 0) return undefined;
  const kata = asKata(example, withoutErrors(example), setting);
  if (isTestFile(example)) {
    const [failed] = failedTests(await judge.judge(kata, 'export {};'));
    return failed && `fails "${failed.name}". ${failed.message}`;
  }
  try {
    const { answer, thrown } = await judge.solve(kata);
    const prints = `prints ${JSON.stringify(answer)}`;
    // A block that continues others may show all of the output, or its own part.
    const isShown = example.earlierLines > 0 ? `\n${answer}`.endsWith(`\n${output}`) : answer === output;
    if (output !== undefined && !isShown) return `${prints}, which is not the output shown.`;
    if (thrown && output === undefined)
      return `throws ${thrown.message}. If it should, show that in an "output" block after it.`;
    const untrue = claims.find((claim) => !answer.split('\n').includes(claim));
    return untrue && `${prints}, and not ${JSON.stringify(untrue)} as its comment says.`;
  } catch (error) {
    if (error instanceof UnanswerableQuiz) return `cannot be run. ${error.reason}`;
    throw error;
  }
}
