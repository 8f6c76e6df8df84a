// What the judge, its worker and the code inside the sandbox say to each other.

export const NAME_SEPARATOR = ' > ';
export const SITE_MARKER = '__kataSite';
/** A global that is always 0; see subjects.ts. */
export const SUBJECT_MARKER = '__kataZero';

export interface Module {
  code: string;
  /** Only tests may import `vitest`, and a hidden test's source is not kept in the sandbox. */
  role: 'code' | 'test' | 'hidden-test';
}

/** Run one module, and then the tests that it declares, from the given one on. */
export interface Job {
  modules: Record<string, Module>;
  entry: string;
  firstTest: number;
  steps: number;
  memoryBytes: number;
  outputLength: number;
}

export interface Frame {
  module: string;
  line: number;
  column: number;
}

export interface Failure {
  message: string;
  /** What the thrown value may be called: its class's name, and its `name`. */
  names?: string[];
  expected?: string;
  received?: string;
  frames?: Frame[];
}

export interface DeclaredTest {
  name: string;
  site: number;
  skipped: boolean;
  timeout: number;
}

export interface Outcome {
  failure?: Failure;
  limit?: 'steps' | 'time' | 'memory';
  output: string;
  outputCut?: boolean;
}

export type WorkerEvent =
  | { type: 'started' }
  | { type: 'loaded'; outcome: Outcome; tests: DeclaredTest[] }
  | { type: 'tested'; index: number; outcome: Outcome }
  | { type: 'ended' };

/** What the code inside the sandbox may ask of the worker. */
export interface Host {
  /** False once the output limit is reached. */
  write(text: string): boolean;
  setClock(milliseconds: number): void;
  /** Takes and gives JSON. */
  intl(request: string): string;
  /** 0 pending, 1 fulfilled, 2 rejected. */
  promiseState(promise: unknown): number;
  promiseResult(promise: unknown): unknown;
  /** Whether the learner's code has this text, and so may have thrown it. */
  isWrittenInCode(message: string): boolean;
  /** JSON: the `Subject` of the error at this place, or null. */
  subjectAt(module: string, line: number, column: number): string;
  isHidden(module: string): boolean;
}

export interface Subject {
  /** The expression as Node would print it. */
  text: string;
  use: 'call' | 'new' | 'iterate' | 'destructure';
  property?: string;
}

/** What the worker may ask of the code inside the sandbox. */
export interface Guest {
  /** Awaits the entry module, then runs the bodies of its `describe` calls. */
  collect(loading: unknown): void;
  startTest(index: number): void;
  /** JSON: undefined while running, then `{ failure? }`. */
  result(): string | undefined;
  /** JSON: `DeclaredTest[]`. */
  declaredTests(): string;
  /** False when no timer is due by `deadline`. */
  runNextTimer(deadline: number): boolean;
  /** JSON: `Failure`. */
  describe(thrown: unknown): string;
}
