import type { Kata } from './pack/kata.js';
import { createJudge, type Judge } from './runner/judge.js';
import type { Verdict } from './runner/verdict.js';

export type { Kata, Pack, Track } from './pack/kata.js';
export { findKata, loadPack } from './pack/load.js';
export type { Diagnostic, Limit, Rule, TestResult, Verdict, Violation } from './runner/verdict.js';
export { KataError } from './support/errors.js';

let shared: Judge | undefined;

/**
 * Judges a solution to a code kata, or an answer to a quiz. Bytes may be in any common encoding.
 * The compiler and the sandbox stay warm between calls, and do not keep the process alive.
 */
export function judge(kata: Kata, source: string | Uint8Array): Promise<Verdict> {
  shared ??= createJudge();
  return shared.judge(kata, source);
}
