// What the judge, its worker and the code inside the sandbox say to each other.

export const NAME_SEPARATOR = ' > ';
export const SITE_MARKER = '__kataSite';
/** Wraps a built-in that a test assigns to, as in `Math.random = ...`. */
export const WRITABLE_MARKER = '__kataWritable';
/** A global that is always 0; see subjects.ts. */
export const SUBJECT_MARKER = '__kataZero';
/** The module from which a test file gets the markers, and the globals that it uses. */
export const TEST_GLOBALS = 'kata:test-globals';
/** Gives the modules that the worker writes their exports. No other module can import it. */
export const BRIDGE = 'kata:bridge';

/** A library that no module imports: fake timers load it. */
export const FAKE_CLOCK_SOURCE = 'tests/fake-clock.ts';

export const NEVER_FINISHED = 'It never finished: a promise that it waits for did not settle in time.';

/** Only tests may import tests and test libraries. Nothing of an opaque module or a hidden test can be read. */
export type Role = 'code' | 'opaque-code' | 'test' | 'hidden-test';

export const isTestRole = (role: string | undefined): boolean => role === 'test' || role === 'hidden-test';
export const isReadableRole = (role: string | undefined): boolean => role === 'test' || role === 'code';

export interface Module {
  code: string;
  role: Role;
}

/** What a kata brings besides its modules. Large, so each is sent to a worker once, by its identity. */
export interface Supplies {
  packages?: { specifiers: string[]; script: string } | undefined;
  /** In base64, by path. */
  data?: Record<string, string> | undefined;
}

/** Run one module, and then the tests that it declares. */
export interface Job {
  modules: Record<string, Module>;
  entry: string;
  /** Libraries that are worth having loaded before any job. */
  preloads: string[];
  /** Tests to leave out, by index. */
  omitted: number[];
  /** The modules whose calls are recorded, to say which one a failure is about. */
  watched: string[];
  steps: number;
  memoryBytes: number;
  outputLength: number;
}

/** The worker keeps supplies in numbered slots. */
export interface JobMessage {
  job: Job;
  slot: number;
  supplies?: Supplies;
}

export interface WorkerData {
  isBrief: boolean;
  /** Shared, so that it outlives a worker that has to be terminated. */
  progress: Int32Array;
}

/** In `progress`: a count that rises with every fresh budget; the test to blame, or -1 while loading; a count of polls. */
export const BEAT = 0;
export const CURRENT_TEST = 1;
export const POLLS = 2;

/** QuickJS asks whether to stop once in this many loop turns, branches and calls. */
export const STEPS_PER_POLL = 10_000;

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
  call?: string;
}

/** A test, or a suite that fails for having none. */
export interface DeclaredTest {
  name: string;
  site: number;
  skipped: boolean;
}

export interface Outcome {
  failure?: Failure;
  limit?: 'steps' | 'time' | 'memory';
  /** The test had only a share of that limit. */
  isEarly?: true;
  /** The test skipped itself as it ran. */
  skipped?: true;
  output: string;
  outputCut?: boolean;
}

export type WorkerEvent =
  | { type: 'loaded'; outcome: Outcome; tests: DeclaredTest[] }
  | { type: 'tested'; index: number; outcome: Outcome }
  | { type: 'ended' };

/** What the runner inside the sandbox tells the worker. A later word on a test replaces an earlier one. */
export type Report = Pick<Outcome, 'failure' | 'skipped'> & ({ tests: DeclaredTest[] } | { index: number });

/** What the code inside the sandbox may ask of the worker. */
export interface Host {
  /** False once the output limit is reached. */
  write(text: string): boolean;
  setClock(milliseconds: number): void;
  /** Takes and gives JSON. */
  intl(request: string): string;
  /** Takes and gives JSON. */
  url(request: string): string;
  /** JSON: the kata's data files. Ask on first use: a loaded library is kept for other katas. */
  data(): string;
  /** Evaluates a library that was built apart, and gives its export. */
  library(source: string, host: Host, require: (specifier: string) => unknown): unknown;
  /** 0 pending, 1 fulfilled, 2 rejected. */
  promiseState(promise: unknown): number;
  promiseResult(promise: unknown): unknown;
  /** Whether the code has this text as a whole string, and so may have thrown it from `module`. */
  isWrittenInCode(message: string, module: string): boolean;
  /** JSON: the `Subject` of the error at this place, or null. */
  subjectAt(module: string, line: number, column: number): string;
  /** Empty for what is not a module of the job. */
  roleOf(module: string): Role | '';
  /** Gives a fresh budget to this test, or to the hooks before it. */
  startTest(index: number): void;
  /** Takes JSON: a `Report`. */
  report(report: string): void;
  /** The recorded call that is under way, or nothing. */
  noteCall(call: string): void;
}

export interface Subject {
  /** The expression as Node would print it. */
  text: string;
  use: 'call' | 'new' | 'iterate' | 'destructure';
  property?: string;
}

/** What the worker may ask of the code inside the sandbox. */
export interface Guest {
  /** Awaits the entry module, then collects and runs its tests. `omitted` is JSON. */
  runTests(loading: unknown, omitted: string): void;
  /** Call when no promise job is left. False once the tests have ended, or nothing can move them on. */
  advanceTests(): boolean;
  /** Fails the test that is running with what nothing caught. */
  blame(thrown: unknown, isRejection: boolean): void;
  /** False when there is no timer. */
  runNextTimer(): boolean;
  /** JSON: `Failure`. */
  describe(thrown: unknown): string;
  /** `start` is the packages' script, as a function of their global object. `specifiers` is JSON. */
  installPackages(start: unknown, specifiers: string): void;
  /** JSON: the names that a library, a package or a watched module exports. */
  exportNames(specifier: string): string;
}
