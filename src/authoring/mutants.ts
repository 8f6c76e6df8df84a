import { type Kata, SOLUTION_FILE } from '../pack/kata.js';
import { equivalenceReasons } from '../pack/reference.js';
import { inspectSyntax } from '../runner/compiler/inspect.js';
import type { Judge } from '../runner/judge.js';
import { isClean } from '../runner/verdict.js';
import { type Mutation, mutationsOf } from './mutations.js';

export interface Survivor {
  line: number;
  before: string;
  after: string;
  /** The author's reason, for a mutant marked as equivalent. */
  reason?: string;
}

export interface MutantReport {
  killed: number;
  /** Leaves out the mutants that do not compile or break a rule, and those marked as equivalent. */
  total: number;
  invalid: number;
  survivors: Survivor[];
  equivalent: Survivor[];
}

export async function measureMutants(kata: Kata, reference: string, judge: Judge): Promise<MutantReport> {
  const mutations = await inspectSyntax(judge.compiler, reference, mutationsOf);
  const reasons = equivalenceReasons(reference);
  const report: MutantReport = { killed: 0, total: 0, invalid: 0, survivors: [], equivalent: [] };
  for (const mutation of mutations) {
    const { start, end, replacement } = mutation;
    const verdict = await judge.judge(kata, reference.slice(0, start) + replacement + reference.slice(end));
    if (!isClean(verdict) || verdict.limit === 'compile') report.invalid++;
    else if (verdict.status === 'failed') report.killed++;
    else {
      const survivor = survivorOf(reference, mutation);
      const reason = reasons.get(survivor.line);
      if (reason) report.equivalent.push({ ...survivor, reason });
      else report.survivors.push(survivor);
    }
  }
  return { ...report, total: report.killed + report.survivors.length };
}

function survivorOf(reference: string, { start, end, replacement }: Mutation): Survivor {
  const linesBefore = reference.slice(0, start).split('\n');
  const head = linesBefore.at(-1);
  const [tail] = reference.slice(end).split('\n');
  return {
    line: linesBefore.length,
    before: `${head}${reference.slice(start, end)}${tail}`,
    after: `${head}${replacement}${tail}`,
  };
}

export function markerProblems(kata: Kata, reference: string, { equivalent }: MutantReport): string[] {
  return [...equivalenceReasons(reference)].flatMap(([line, reason]) => {
    const place = `${kata.folder}/${SOLUTION_FILE}:${line}`;
    if (!reason) return [`${place}: "@equivalent" needs a reason. Say why no test can tell the mutant apart.`];
    return equivalent.some((mutant) => mutant.line === line)
      ? []
      : [`${place}: no mutant survives on this line. Remove "@equivalent".`];
  });
}
