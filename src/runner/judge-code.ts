import { ownFiles } from '../kata/attempt.js';
import { type Files, type Kata, SOLUTION_FILE } from '../kata/kata.js';
import { type Advised, advise } from './advice/advice.js';
import { parseFile } from './compiler/parsed.js';
import type { Compilation, Emitted } from './compiler/programs.js';
import { limitMessage, limitsOf } from './limits.js';
import { type Prepared, prepare, setupOf, testSources } from './prepared.js';
import { checkRules } from './rules/rules.js';
import { sizeProblem } from './size.js';
import { staticResults } from './tests/results.js';
import { runTests } from './tests/run-tests.js';
import { findTypeFailures, type TypeFailures } from './tests/type-failures.js';
import type { Tools } from './tools.js';
import { conclude, type Verdict } from './verdict.js';
import { weighed } from './weights.js';

interface Analysis {
  prepared: Prepared;
  found: Advised & Partial<Pick<Verdict, 'violations' | 'warnings'>>;
  /** Why no test can be judged. */
  blocked?: string;
  /** One for each test file. */
  types?: TypeFailures[];
  emitted?: Record<string, Emitted> | undefined;
}

export async function judgeCode(kata: Kata, attempt: Files, { compiler, sandbox }: Tools): Promise<Verdict> {
  const limits = limitsOf(kata);
  const files = ownFiles(kata, attempt);
  const tooLarge = sizeProblem(files, limits);
  if (tooLarge) return conclude(kata.id, { limit: 'size', message: tooLarge });

  // After the tests, not before: there a directive in the source cannot silence them.
  const sources = { ...files, ...(kata.concatenate && testSources(kata, `\n;\n${files[SOLUTION_FILE]}`)) };
  const analysis = await compiler.compile(setupOf(kata), sources, limits, (compilation) =>
    analyse(kata, Object.keys(files), compilation),
  );
  if (!analysis) return conclude(kata.id, { limit: 'compile', message: limitMessage('compile', limits) });

  const { prepared, found, blocked, types, emitted } = analysis;
  const unrun = blocked ? { message: blocked } : {};
  const outcome = emitted
    ? await runTests(sandbox, { prepared, emitted, types, limits })
    : { tests: prepared.tests.flatMap((test, index) => staticResults(test, types?.[index], unrun)) };
  const verdict = conclude(kata.id, { ...found, ...outcome, tests: weighed(outcome.tests, kata.weights) });
  return verdict.status === 'passed' ? { ...verdict, advice: [] } : verdict;
}

async function analyse(kata: Kata, names: string[], compilation: Compilation): Promise<Analysis> {
  const [files, prepared] = await Promise.all([
    Promise.all(names.map((name) => parseFile(compilation, name))),
    prepare(kata, compilation),
  ]);
  const advised = await advise(kata, compilation, files);
  if (files.some(({ parses }) => !parses)) {
    return { prepared, found: advised, blocked: 'Not judged: the file has a syntax error.' };
  }

  const emit = async (name: string): Promise<[string, Emitted]> => [name, await compilation.emit(name)];
  const [{ reachesOut, ...rules }, types, emitted] = await Promise.all([
    checkRules(kata, compilation, files),
    Promise.all(prepared.tests.map((test) => findTypeFailures(compilation, test))),
    kata.run ? Promise.all(names.map(emit)).then(Object.fromEntries) : undefined,
  ]);
  const found = { ...advised, ...rules };
  return reachesOut
    ? { prepared, found, blocked: 'Not judged: the file reaches outside itself.' }
    : { prepared, found, types, emitted };
}
