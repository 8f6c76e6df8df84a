import type { Kata } from '../pack/kata.js';
import { decodeText, normalizeText } from '../support/text.js';
import { type Compiler, createCompiler } from './compiler/compiler.js';
import type { QuizTruth } from './judge-quiz.js';
import { createSandbox, type SandboxOptions } from './sandbox/sandbox.js';
import type { Verdict } from './verdict.js';

/** A compiler process and a sandbox, kept warm. It does one thing at a time, in the order asked. */
export interface Judge {
  /** `source` is the learner's file, or their answer to a quiz. */
  judge(kata: Kata, source: string | Uint8Array): Promise<Verdict>;
  /** What a quiz's program really does. */
  solve(kata: Kata): Promise<QuizTruth>;
  /** For tools that analyse source. Do not use it while the judge is at work. */
  compiler: Compiler;
  close(): void;
}

export function createJudge(options: SandboxOptions = {}): Judge {
  // Both start before the rest of the judge loads, and boot side by side.
  const tools = { compiler: createCompiler(), sandbox: createSandbox(options) };
  const truths = new WeakMap<Kata, QuizTruth>();
  let queue: Promise<unknown> = Promise.resolve();

  function inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = queue.then(work);
    queue = result.catch(() => {});
    return result;
  }

  async function solve(kata: Kata): Promise<QuizTruth> {
    const truth = truths.get(kata) ?? (await (await import('./judge-quiz.js')).solveQuiz(kata, tools));
    truths.set(kata, truth);
    return truth;
  }

  return {
    judge: (kata, source) =>
      inTurn(async () => {
        const text = typeof source === 'string' ? normalizeText(source) : decodeText(source);
        if (kata.kind === 'code') return (await import('./judge-code.js')).judgeCode(kata, text, tools);
        return (await import('./judge-quiz.js')).judgeAnswer(kata, text, await solve(kata));
      }),
    solve: (kata) => inTurn(() => solve(kata)),
    compiler: tools.compiler,
    close() {
      tools.compiler.close();
      tools.sandbox.close();
    },
  };
}

export async function withJudge<T>(work: (judge: Judge) => Promise<T>, options?: SandboxOptions): Promise<T> {
  const judge = createJudge(options);
  try {
    return await work(judge);
  } finally {
    judge.close();
  }
}
