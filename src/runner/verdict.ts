import type { Allowances } from '../pack/kata.js';

export type Limit = 'steps' | 'time' | 'memory' | 'output' | 'size' | 'compile';
export type Rule = keyof Allowances | 'import';

/** Lines and columns count from 1. */
export interface Place {
  line: number;
  column: number;
  /** Characters to underline. */
  length: number;
}

export interface Diagnostic extends Place {
  /** 2322 for TS2322. */
  code: number;
  message: string;
}

export interface Violation extends Place {
  rule: Rule;
  message: string;
}

export interface TestResult {
  name: string;
  hidden: boolean;
  status: 'passed' | 'failed' | 'skipped';
  message?: string;
  expected?: string;
  received?: string;
  /** The line of the learner's file that threw. */
  line?: number;
  /** What the learner's code printed during this test. */
  output?: string;
  limit?: Limit;
}

export interface Verdict {
  kata: string;
  status: 'passed' | 'failed';
  /** The share of tests passed; 0 while the file has a compile error or breaks a rule. */
  score: number;
  diagnostics: Diagnostic[];
  violations: Violation[];
  tests: TestResult[];
  /** All that the learner's code printed. */
  output: string;
  limit?: Limit;
  /** What concerns the whole attempt: a limit that was hit, or where a quiz answer goes wrong. */
  message?: string;
}

/** Of diagnostics, and of violations. */
export const MAX_REPORTED = 100;

/** The file compiles and breaks no rule. */
export function isClean({ diagnostics, violations }: Pick<Verdict, 'diagnostics' | 'violations'>): boolean {
  return diagnostics.length + violations.length === 0;
}

export function countedTests({ tests }: Pick<Verdict, 'tests'>): TestResult[] {
  return tests.filter((test) => test.status !== 'skipped');
}

export function failedTests(verdict: Verdict): TestResult[] {
  return verdict.tests.filter((test) => test.status === 'failed');
}

/** Derives status and score. No tests run is a failure. */
export function conclude(kata: string, findings: Partial<Omit<Verdict, 'kata' | 'status' | 'score'>>): Verdict {
  const { diagnostics = [], violations = [], tests = [], output = '', ...rest } = findings;
  const counted = countedTests({ tests });
  const passed = counted.filter((test) => test.status === 'passed').length;
  const score = isClean({ diagnostics, violations }) && passed > 0 ? passed / counted.length : 0;
  return { kata, status: score === 1 ? 'passed' : 'failed', score, diagnostics, violations, tests, output, ...rest };
}
