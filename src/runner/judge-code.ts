import { ownFiles } from '../kata/attempt.js';
import { type Files, type Kata, SOLUTION_FILE } from '../kata/kata.js';
import { type Advised, advise, adviseOnFailure } from './advice/advice.js';
import { type ParsedFile, parseFile } from './compiler/parsed.js';
import type { Compilation, Emitted } from './compiler/programs.js';
import { compileEach } from './compiler/together.js';
import { limitMessage, limitsOf } from './limits.js';
import { type Prepared, prepare, setupOf, testSources } from './prepared.js';
import { checkRules } from './rules/rules.js';
import { sizeProblem } from './size.js';
import { staticResults } from './tests/results.js';
import { runTests } from './tests/run-tests.js';
import { findTypeFailures, type TypeFailures } from './tests/type-failures.js';
import type { Tools } from './tools.js';
import { answerTypeQueries } from './type-queries.js';
import { conclude, type Verdict } from './verdict.js';
import { weighed } from './weights.js';

interface Analysis {
  prepared: Prepared;
  found: Advised & Partial<Pick<Verdict, 'violations' | 'warnings' | 'types'>>;
  files: ParsedFile[];
  /** Why no test can be judged. */
  blocked?: string;
  /** One for each test file. */
  types?: TypeFailures[];
  emitted?: Record<string, Emitted> | undefined;
}

export async function judgeCode(kata: Kata, attempt: Files, tools: Tools): Promise<Verdict> {
  const [verdict] = await judgeEachCode(kata, [attempt], tools);
  return verdict as Verdict;
}

/** Compile, rules, tests. The attempts are compiled together, and each runs in a sandbox of its own. */
export async function judgeEachCode(kata: Kata, attempts: Files[], tools: Tools): Promise<Verdict[]> {
  const limits = limitsOf(kata);
  const owned = attempts.map((attempt) => ownFiles(kata, attempt));
  const fitting = owned.filter((files) => !sizeProblem(files, limits));
  const sources = fitting.map((files) => withConcatenation(kata, files));
  const preparations = new Map<unknown, Promise<Prepared>>();
  const analyses = await compileEach(tools.compiler, setupOf(kata), sources, limits, (compilation, index) => {
    const preparing = preparations.get(compilation.program) ?? prepare(kata, compilation);
    preparations.set(compilation.program, preparing);
    return analyse(kata, Object.keys(fitting[index] ?? {}), compilation, preparing);
  });
  const verdicts: Verdict[] = [];
  for (const files of owned) {
    const [tooLarge, analysis] = [sizeProblem(files, limits), analyses[fitting.indexOf(files)]];
    if (tooLarge) verdicts.push(conclude(kata.id, { limit: 'size', message: tooLarge }));
    else if (!analysis)
      verdicts.push(conclude(kata.id, { limit: 'compile', message: limitMessage('compile', limits) }));
    else verdicts.push(await test(kata, analysis, tools));
  }
  return verdicts;
}

/** After the tests, not before: there a directive in the source cannot silence them. */
function withConcatenation(kata: Kata, files: Files): Files {
  return kata.concatenate ? { ...files, ...testSources(kata, `\n;\n${files[SOLUTION_FILE]}`) } : files;
}

async function test(kata: Kata, analysis: Analysis, { sandbox }: Tools): Promise<Verdict> {
  const { prepared, found, blocked, types, emitted } = analysis;
  const unrun = blocked ? { message: blocked } : {};
  const outcome = emitted
    ? await runTests(sandbox, { prepared, emitted, types, limits: limitsOf(kata) })
    : { tests: prepared.tests.flatMap((file, index) => staticResults(file, types?.[index], unrun)) };
  const verdict = conclude(kata.id, { ...found, ...outcome, tests: weighed(outcome.tests, kata.weights) });
  return adviseOnFailure(kata, verdict, analysis.files);
}

async function analyse(
  kata: Kata,
  names: string[],
  compilation: Compilation,
  preparing: Promise<Prepared>,
): Promise<Analysis> {
  const [files, prepared] = await Promise.all([
    Promise.all(names.map((name) => parseFile(compilation, name))),
    preparing,
  ]);
  const [advice, queries] = await Promise.all([
    advise(kata, compilation, files),
    answerTypeQueries(compilation.checker, files),
  ]);
  const advised = { ...advice, ...(queries.length > 0 && { types: queries }) };
  if (files.some(({ parses }) => !parses)) {
    return { prepared, files, found: advised, blocked: 'Not judged: the file has a syntax error.' };
  }

  const emit = async (name: string): Promise<[string, Emitted]> => [name, await compilation.emit(name)];
  const [{ reachesOut, ...rules }, types, emitted] = await Promise.all([
    checkRules(kata, compilation, files),
    Promise.all(prepared.tests.map((test) => findTypeFailures(compilation, test))),
    kata.run ? Promise.all(names.map(emit)).then(Object.fromEntries) : undefined,
  ]);
  const found = { ...advised, ...rules };
  return reachesOut
    ? { prepared, files, found, blocked: 'Not judged: the file reaches outside itself.' }
    : { prepared, files, found, types, emitted };
}
