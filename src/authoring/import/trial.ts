import type { Judge } from '../../judge/judge.js';
import { solutionOf, starterOf } from '../../kata/attempt.js';
import type { Kata, Limits } from '../../kata/kata.js';
import { failedTests, type Verdict } from '../../runner/verdict.js';

const LARGER_LIMITS: Partial<Limits> = { steps: 250_000_000, time: 20_000, memory: 256 };

export interface Trial {
  starterFails: boolean;
  referencePasses: boolean;
  /** With what it takes for the reference to pass. */
  adjusted: Kata;
  notes: string[];
}

/** Judges an imported kata's starter and reference, and makes room for a reference that fails through no fault. */
export async function tryOut(kata: Kata, judge: Judge): Promise<Trial> {
  const { tests } = kata.files;
  const reference = solutionOf(kata);
  const notes: string[] = [];
  let adjusted = kata;
  let verdict = reference === undefined ? undefined : await judge.judge(kata, reference);
  if (reference !== undefined && verdict?.status === 'failed' && !verdict.limit) {
    const unchecked = tests.map((test) => ({
      ...test,
      source: test.source.replace(/^(\/\/ @ts-nocheck\n)?/, '// @ts-nocheck\n'),
    }));
    const candidate = { ...kata, files: { ...kata.files, tests: unchecked } };
    const retried = await judge.judge(candidate, reference);
    if (retried.score > verdict.score) {
      [adjusted, verdict] = [candidate, retried];
      notes.push('Its tests do not compile against its own reference, so they run without a type check.');
    }
  }
  if (reference !== undefined && verdict?.status === 'failed' && verdict.limit) {
    adjusted = { ...adjusted, limits: LARGER_LIMITS };
    verdict = await judge.judge(adjusted, reference);
    if (verdict.status === 'passed')
      notes.push('Its reference needs more than the default limits, so they are raised.');
  }
  if (verdict?.status === 'failed') notes.push(whyItFails(verdict));
  const starterFails = (await judge.judge(adjusted, starterOf(kata))).status === 'failed';
  if (!starterFails) notes.push('Its starter passes already.');
  return { starterFails, referencePasses: verdict?.status === 'passed', adjusted, notes };
}

function whyItFails(verdict: Verdict): string {
  if (verdict.limit) return `Its reference is too heavy for the sandbox (${verdict.limit}), even with raised limits.`;
  const [first] = [...verdict.diagnostics, ...verdict.violations, ...failedTests(verdict)];
  return `Its reference fails: ${first?.message?.split('\n')[0] ?? 'no test ran.'}`;
}
