import type { SavedAttempt } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import type { Compiler } from './compiler/compiler.js';
import type { Module } from './sandbox/protocol.js';
import type { Sandbox, SandboxOptions } from './sandbox/sandbox.js';
import type { Diagnostic, Verdict } from './verdict.js';

/** What the compiler and the program really do. */
export interface QuizTruth {
  /** As a learner would type it. */
  answer: string;
  diagnostics: Diagnostic[];
  output: string;
  thrown?: { names: string[]; message: string };
  /** The JavaScript that ran, by module name. */
  modules: Record<string, Module>;
}

/** What a kind judges with. */
export interface Tools {
  compiler: Compiler;
  sandbox: Sandbox;
  /** What a quiz's program really does. It is worked out once. */
  solve(kata: Kata): Promise<QuizTruth>;
}

/** A compiler process and a sandbox, kept warm. It does one thing at a time, in the order asked. */
export interface Judge {
  judge(kata: Kata, attempt: SavedAttempt): Promise<Verdict>;
  /** The same verdicts as one by one, and sooner. */
  judgeEach(kata: Kata, attempts: SavedAttempt[], options?: Pick<SandboxOptions, 'showsCalls'>): Promise<Verdict[]>;
  solve(kata: Kata): Promise<QuizTruth>;
  /** Lends the tools, in turn with the judging. `work` must not wait for this judge. */
  use<Result>(work: (tools: Tools) => Promise<Result>): Promise<Result>;
  close(): void;
}
