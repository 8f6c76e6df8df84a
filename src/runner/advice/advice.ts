import { starterOf } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import type { Compiler } from '../compiler/compiler.js';
import type { ParsedFile } from '../compiler/parsed.js';
import type { Compilation, Sources } from '../compiler/programs.js';
import { descendants, syntaxTree } from '../compiler/syntax.js';
import { limitsOf } from '../limits.js';
import { setupOf } from '../prepared.js';
import { type Advice, failedTests, MAX_REPORTED, type Verdict } from '../verdict.js';
import type { Advised } from './tip.js';

export type { Advised };

/** The compile errors, each with its next step where one is known. */
export async function advise(kata: Kata, { checker }: Compilation, files: ParsedFile[]): Promise<Advised> {
  const faulty = files.filter(({ errors }) => errors.length > 0);
  if (faulty.length === 0) return { diagnostics: [], advice: [] };
  const { explainErrors } = await import('./explain.js');
  const explained = await Promise.all(faulty.map((source) => explainErrors({ kata, checker, source, files })));
  return {
    diagnostics: explained.flatMap(({ diagnostics }) => diagnostics).slice(0, MAX_REPORTED),
    advice: explained.flatMap(({ advice }) => advice),
  };
}

/** What was compiled for a verdict, and which of those files are the learner's. */
export interface Compiled {
  sources: Sources;
  names: string[];
}

/** Adds advice on mistakes that compile, once a rule is broken or a test has failed. */
export async function adviseOnFailure(
  kata: Kata,
  verdict: Verdict,
  { sources, names }: Compiled,
  compiler: Compiler,
  missesBugs = false,
): Promise<Verdict> {
  const { diagnostics, violations } = verdict;
  const failed = failedTests(verdict);
  if (diagnostics.length > 0 || failed.length + violations.length === 0) return verdict;
  // Finding the starter's mistake is the exercise.
  if (violations.length === 0 && names.every((name) => sources[name] === starterOf(kata)[name])) return verdict;
  const explain = async (compilation: Compilation, name: string): Promise<Advice[]> => {
    const file = await syntaxTree(compilation, name);
    const source = { name, file, nodes: descendants(file) };
    const { explainFailures } = await import('./failures/failures.js');
    const mistakes =
      failed.length > 0 ? await explainFailures(compilation.checker, { kata, source, failed }, missesBugs) : [];
    if (violations.length === 0) return mistakes;
    return [
      ...(await import('./broken-rules/broken-rules.js')).explainViolations(kata, source, violations),
      ...mistakes,
    ];
  };
  const advice = await compiler
    .compile(setupOf(kata), sources, limitsOf(kata), (compilation) =>
      Promise.all(names.map((name) => explain(compilation, name))),
    )
    // Advice is an extra, and must not cost the verdict.
    .catch(() => undefined);
  return advice ? { ...verdict, advice: advice.flat() } : verdict;
}
