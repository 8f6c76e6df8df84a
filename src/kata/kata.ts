export type Kind = 'predict' | 'spot' | 'code' | 'test';

/** Texts by their `/`-separated path. */
export type Files = Record<string, string>;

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
  /** Bytes in each of the learner's files. */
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
  /** What the learner's code may not use, and what it must. */
  forbid?: string[];
  require?: string[];
  /** By the name of a test or a suite. Others weigh 1. */
  weights?: Record<string, number>;
  /** From the pack's own node_modules. */
  packages?: string[];
  /** For a test kata: the id of the code kata whose reference and wrong answers it tests. */
  subject?: string;
}

export interface Prose {
  task: string;
  /** The new syntax that the task needs. */
  learn?: string | undefined;
  hints: string[];
  explanation: string | undefined;
  inJava: string | undefined;
}

export interface TestFile {
  name: string;
  hidden: boolean;
  source: string;
}

/** The folders of a kata with several files. */
export interface Folders {
  starter: Files;
  solution: Files | undefined;
  /** By name: the files that differ from the solution's. */
  wrong: Record<string, Files>;
}

/** What the learner's tests run against in a test kata. A handout has only those whose name starts with "example". */
export interface Implementations {
  /** The one whose declarations the learner is given. */
  subject: Files | undefined;
  /** By name below `right/` and `wrong/`, each with all its files. */
  right: Record<string, Files>;
  wrong: Record<string, Files>;
}

/** A kata's packages, ready for the compiler and the sandbox. */
export interface Packages {
  /** Declarations and manifests, by their path below `node_modules/`. */
  typings: Files;
  /** What may be imported, such as `zod` and `lodash/fp`. */
  specifiers: string[];
  /** An expression for a function. Given a `require` for the sandbox's own modules, it gives a `require` for these. */
  script: string;
  /** These and the paths inside them that `source` imports. The same object, if that adds nothing. */
  forSource(source: string): Packages;
  /** All that a copy of the pack needs of them, by its path in the pack. */
  files(): Files;
}

/** The functions of attempt.ts give the starter, reference and wrong answers alike for one file and for several. */
export interface KataFiles {
  /** The starter's main file, or the program of a quiz. */
  main: string;
  reference: string | undefined;
  tests: TestFile[];
  given: Files;
  wrong: Files;
  folders?: Folders;
  /** What only hidden tests import. */
  helpers?: Files;
  /** What `node:fs` sees, in base64, by its path below `data/`. */
  data?: Files;
  /** The paths in `data` that come from `hidden-data/`, and that a learner is not given. */
  hiddenData?: string[];
  packages?: Packages;
  implementations?: Implementations;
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
  /** Markdown by track id, read on first use. */
  readonly lessons: Record<string, string>;
}

export const LESSON_FILE = 'lesson.md';
/** A given file whose exports the other files use as if they were Node's globals. */
export const NODE_GLOBALS_FILE = 'node-globals.ts';
export const SOLUTION_FILE = 'solution.ts';
/** How `imported` begins for an author's own project, which is not public as a collection is. */
export const IMPORTED_PROJECT = 'the project';
export const SUBJECT_FILE = 'subject.ts';
export const STARTER_FILE = 'starter.ts';
export const PROGRAM_FILE = 'program.ts';
export const EXAMPLE_TEST_FILE = 'example.test.ts';
export const HIDDEN_TEST_FILE = 'hidden.test.ts';
