import type { Attempt } from '../kata/attempt.js';
import type { KataFolder } from '../kata/folder.js';
import type { Files, Kata, KataFiles, Prose } from '../kata/kata.js';
import type { Judge, QuizTruth, Tools } from '../runner/tools.js';
import type { Verdict } from '../runner/verdict.js';
import type { Findings, VerifyDepth } from './verify/findings.js';

/** All that sets one kind of kata apart. The heavy parts load on demand, because every command loads the kinds. */
export interface KindModule {
  /** What the learner does, as "kata new" offers it. */
  summary: string;
  /** A small kata that verifies as it is, for an author to write over. */
  template(): Promise<{ prose: Partial<Prose>; files: Files }>;
  /** `subject` is the kata that the front matter names so. */
  read(folder: KataFolder, subject?: Kata): KataFiles;
  /** What `read` would read back, but for the files that every kind shares. */
  write(files: KataFiles): Files;
  /** Given files that the compiler has to make. */
  derived?: DerivedFiles;
  /** The files without what a student must not see. */
  handOut(kata: Kata, judge: Judge): Promise<KataFiles>;
  judge(kata: Kata, attempt: Attempt, tools: Tools): Promise<Verdict>;
  /** For a kind that has a quicker way than one by one. */
  judgeEach?(kata: Kata, attempts: Attempt[], tools: Tools): Promise<Verdict[]>;
  verify(kata: Kata, judge: Judge, depth: VerifyDepth): Promise<Findings>;
  /** What a grade is: the verdict's score, or the share of the way from the starter's tests to the reference's. */
  credit: 'score' | 'beyond-starter';
  /** For a kind that is answered with a text, not with files. */
  quiz?: Quiz;
}

export interface DerivedFiles {
  /** What they are made from, by the name of each. */
  origins(kata: Kata): Files;
  make(kata: Kata, judge: Judge): Promise<Files>;
}

export interface Quiz {
  /** Tells the learner what to type. */
  form: string;
  isMultiline: boolean;
  /** Why a text is no answer at all, right or wrong. */
  formProblem(answer: string): Promise<string | undefined>;
  solve(kata: Kata, tools: Tools): Promise<QuizTruth>;
}
