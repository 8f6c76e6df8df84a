import { createJudge, type Judge } from './judge/judge.js';
import type { SavedAttempt } from './kata/attempt.js';
import type { Kata } from './kata/kata.js';
import type { Verdict } from './runner/verdict.js';

export type { SavedAttempt as Attempt } from './kata/attempt.js';
export { solutionOf, starterOf } from './kata/attempt.js';
export type { Files, Kata, Pack, Track } from './kata/kata.js';
export { findKata, loadPack } from './pack/load.js';
export type { Advice, Diagnostic, Limit, Rule, TestResult, Verdict, Violation, Warning } from './runner/verdict.js';
export { KataError } from './support/errors.js';

let shared: Judge | undefined;

/**
 * Judges files by name, a lone file's text, or an answer to a quiz. Bytes may be in any common encoding.
 * The compiler and the sandbox stay warm between calls, and do not keep the process alive.
 */
export function judge(kata: Kata, attempt: SavedAttempt): Promise<Verdict> {
  shared ??= createJudge();
  return shared.judge(kata, attempt);
}
