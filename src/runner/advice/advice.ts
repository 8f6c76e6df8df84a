import { starterOf } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import type { ParsedFile } from '../compiler/parsed.js';
import type { Compilation } from '../compiler/programs.js';
import { failedTests, MAX_REPORTED, type Verdict } from '../verdict.js';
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

/** Adds advice on mistakes that compile, once a rule is broken or a test has failed. It asks the compiler nothing. */
export async function adviseOnFailure(kata: Kata, verdict: Verdict, files: ParsedFile[]): Promise<Verdict> {
  const { diagnostics, violations } = verdict;
  const failed = failedTests(verdict);
  if (diagnostics.length > 0 || failed.length + violations.length === 0) return verdict;
  // Finding the starter's mistake is the exercise.
  if (violations.length === 0 && files.every(({ name, file }) => file.text === starterOf(kata)[name])) return verdict;
  const [{ explainViolations }, { explainFailures }] = await Promise.all([
    import('./broken-rules/broken-rules.js'),
    import('./failures/failures.js'),
  ]);
  try {
    const advice = files.flatMap((source) =>
      violations.length > 0 ? explainViolations(kata, source, violations) : explainFailures({ kata, source, failed }),
    );
    return { ...verdict, advice };
  } catch {
    // Advice is an extra, and must not cost the verdict.
    return verdict;
  }
}
