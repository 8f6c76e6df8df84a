export interface VerifyDepth {
  /** Measure the tests by mutating the reference. */
  mutants?: boolean | undefined;
  /** Compare quizzes with real Node. */
  node?: boolean | undefined;
}

export interface Findings {
  problems: string[];
  /** What could not be checked. */
  notes?: string[];
  /** To a quiz as written. */
  answer?: string;
  variants?: { total: number; checked: number; answers: number };
  mutants?: MutantReport;
}

export interface Survivor {
  file: string;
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
