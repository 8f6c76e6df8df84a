export const KINDS = ['predict', 'spot', 'code'] as const;
export type Kind = (typeof KINDS)[number];

/** Rules that a kata may lift or give a budget. The `import` rule cannot be lifted. */
export const ALLOWABLE_RULES = ['any', 'cast', 'non-null', 'suppress', 'ambient'] as const;
export type Allowances = Partial<Record<(typeof ALLOWABLE_RULES)[number], boolean | number>>;

export interface Limits {
  /** Loop turns and function calls, per test. */
  steps: number;
  /** Milliseconds per test. */
  time: number;
  /** Megabytes in the sandbox. */
  memory: number;
  /** Characters printed. */
  output: number;
  /** Bytes in the learner's file. */
  size: number;
  /** Milliseconds for the compiler. */
  compileTime: number;
  /** Megabytes for the compiler. */
  compileMemory: number;
}

/** Written as in tsconfig.json. */
export type CompilerSettings = Record<string, boolean | string | string[]>;

export interface FrontMatter {
  title: string;
  kind: Kind;
  difficulty: number;
  concepts: string[];
  allow: Allowances;
  /** False for a types-only kata: checked, never executed. */
  run: boolean;
  /** The tests see the learner's declarations without importing them. */
  concatenate: boolean;
  /** Where an imported kata came from. It may lack hints, a reference or hidden tests. */
  imported?: string;
  limits: Partial<Limits>;
  compilerOptions: CompilerSettings;
}

export interface Prose {
  task: string;
  hints: string[];
  explanation: string | undefined;
  inJava: string | undefined;
}

export interface TestFile {
  name: string;
  hidden: boolean;
  source: string;
}

export interface KataFiles {
  /** The starter of a code kata, or the program of a quiz. */
  main: string;
  reference: string | undefined;
  tests: TestFile[];
  given: Record<string, string>;
  wrong: Record<string, string>;
}

export interface Kata extends FrontMatter, Prose {
  id: string;
  track: string;
  /** `<track>/<nn>-<id>`, in the pack and in a workspace. */
  folder: string;
  /** Read on first use. */
  readonly files: KataFiles;
}

export interface Track {
  id: string;
  title: string;
}

/** Marks a pack as an assignment's handout. */
export interface Handout {
  id: string;
  due?: string;
  variants: boolean;
  points: Record<string, number>;
}

export interface Manifest {
  title: string;
  tracks: Track[];
  assignment?: Handout;
}

export interface Pack extends Manifest {
  /** The folder or zip that it was read from. */
  location: string;
  /** In teaching order. */
  katas: Kata[];
}

export const SOLUTION_FILE = 'solution.ts';
export const STARTER_FILE = 'starter.ts';
export const PROGRAM_FILE = 'program.ts';
export const EXAMPLE_TEST_FILE = 'example.test.ts';
export const HIDDEN_TEST_FILE = 'hidden.test.ts';
