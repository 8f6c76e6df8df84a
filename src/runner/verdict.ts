export type Limit = 'steps' | 'time' | 'memory' | 'output' | 'size' | 'compile';
/** Such as `any`, `cast` or `import`, or what a kata forbids or requires. */
export type Rule = string;

/** Lines and columns count from 1. */
export interface Place {
  /** Its path among the learner's files. */
  file: string;
  line: number;
  column: number;
  /** Characters to underline. */
  length: number;
}

export interface Diagnostic extends Place {
  /** 2322 for TS2322. */
  code: number;
  message: string;
  advice?: string;
  /** It only follows from another error. */
  cascade?: true;
}

export interface Violation extends Place {
  rule: Rule;
  message: string;
  /** Worked out from types: the learner wrote no forbidden word. */
  inferred?: true;
}

/** Worth a look, and no cost to the score. */
export interface Warning extends Place {
  rule: string;
  message: string;
}

/** The next step for one mistake. */
export interface Advice extends Place {
  message: string;
  /** The line as it should be, where that is certain. */
  fix?: string;
}

/** The answer to a `// ^?` comment. */
export interface TypeQuery extends Place {
  type: string;
}

export interface TestResult {
  name: string;
  hidden: boolean;
  status: 'passed' | 'failed' | 'skipped';
  message?: string;
  expected?: string;
  received?: string;
  /** The call into the learner's code that the failure is about, with its real arguments. */
  call?: string;
  /** Where a visible test failed, and the text of that line. */
  at?: { file: string; line: number; text: string };
  /** Where the kata gives it a weight other than 1. */
  weight?: number;
  /** The learner's file that threw, and the line. */
  file?: string;
  line?: number;
  /** What the learner's code printed during this test. */
  output?: string;
  limit?: Limit;
}

export interface Verdict {
  kata: string;
  status: 'passed' | 'failed';
  /** The share of the tests' weight that passed; 0 while a file has a compile error or breaks a rule. */
  score: number;
  diagnostics: Diagnostic[];
  violations: Violation[];
  warnings: Warning[];
  advice: Advice[];
  types?: TypeQuery[];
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

export function weightOf(tests: TestResult[]): number {
  return tests.reduce((total, { weight = 1 }) => total + weight, 0);
}

export function passedTests({ tests }: Pick<Verdict, 'tests'>): TestResult[] {
  return tests.filter((test) => test.status === 'passed');
}

/** Derives status and score. No tests run is a failure. */
export function conclude(kata: string, findings: Partial<Omit<Verdict, 'kata' | 'status' | 'score'>>): Verdict {
  const { diagnostics = [], violations = [], warnings = [], advice = [], tests = [], output = '', ...rest } = findings;
  const [counted, passed] = [countedTests({ tests }), passedTests({ tests })];
  const earned = isClean({ diagnostics, violations }) ? weightOf(passed) : 0;
  const score = earned > 0 ? earned / weightOf(counted) : 0;
  const status = score === 1 && passed.length === counted.length ? 'passed' : 'failed';
  return { kata, status, score, diagnostics, violations, warnings, advice, tests, output, ...rest };
}
