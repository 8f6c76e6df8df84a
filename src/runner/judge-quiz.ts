import { type Kata, PROGRAM_FILE } from '../pack/kata.js';
import { programOf } from '../pack/variants.js';
import { KataError } from '../support/errors.js';
import { DOES_NOT_COMPILE, predictionMistake, saysDoesNotCompile, spottingMistake } from './answers.js';
import { compileErrors, toDiagnostic } from './compiler/diagnostics.js';
import type { Tools } from './judge-code.js';
import { limitMessage, limitsOf } from './limits.js';
import { moduleOf, prepare, setupOf } from './prepared.js';
import type { Module } from './sandbox/protocol.js';
import { createSession } from './sandbox/session.js';
import { conclude, type Diagnostic, type Limit, type Verdict } from './verdict.js';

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

/** The quiz has no answer, which is its author's to mend. */
export class UnanswerableQuiz extends KataError {
  constructor(
    kata: Kata,
    readonly reason: string,
  ) {
    super(`The quiz "${kata.id}" cannot be answered. ${reason} Tell its author, and skip it.`);
  }
}

const rejectedLines = (diagnostics: Diagnostic[]): number[] => [...new Set(diagnostics.map(({ line }) => line))];

export async function solveQuiz(kata: Kata, { compiler, sandbox }: Tools): Promise<QuizTruth> {
  const limits = limitsOf(kata);
  const stopped = (limit: Limit): Error => new UnanswerableQuiz(kata, limitMessage(limit, limits));
  const entry = moduleOf(PROGRAM_FILE);
  const compiled = await compiler.compile(
    setupOf(kata),
    { [PROGRAM_FILE]: programOf(kata) },
    limits,
    async (compilation) => {
      const [{ errors }, { code }, { modules }] = await Promise.all([
        compileErrors(compilation, PROGRAM_FILE),
        compilation.emit(PROGRAM_FILE),
        prepare(kata, compilation),
      ]);
      return {
        diagnostics: errors.map(toDiagnostic),
        modules: { ...modules, [entry]: { code, role: 'code' as const } },
      };
    },
  );
  if (!compiled) throw stopped('compile');
  if (kata.kind === 'spot')
    return { ...compiled, output: '', answer: rejectedLines(compiled.diagnostics).join(' ') || 'none' };
  if (compiled.diagnostics.length > 0) return { ...compiled, output: '', answer: DOES_NOT_COMPILE };

  const { output, outputCut, failure, limit } = (await createSession(sandbox, compiled.modules, limits)(entry)).loading;
  if (limit || outputCut) throw stopped(limit ?? 'output');
  if (!failure) return { ...compiled, output, answer: output.trimEnd() };
  if (!failure.names) throw new UnanswerableQuiz(kata, failure.message);
  const thrown = { names: failure.names, message: failure.message };
  return { ...compiled, output, thrown, answer: `${output}throws ${thrown.names[0]}` };
}

const MAX_ANSWER_LENGTH = 10_000;

export function judgeAnswer(kata: Kata, answer: string, truth: QuizTruth): Verdict {
  const message =
    answer.length > Math.max(MAX_ANSWER_LENGTH, truth.answer.length * 2)
      ? 'The answer is far too long.'
      : mistakeIn(kata, answer, truth);
  const test = { name: 'gives the right answer', hidden: false };
  return conclude(
    kata.id,
    message ? { tests: [{ ...test, status: 'failed', message }], message } : { tests: [{ ...test, status: 'passed' }] },
  );
}

function mistakeIn(kata: Kata, answer: string, { diagnostics, output, thrown }: QuizTruth): string | undefined {
  if (kata.kind === 'spot')
    return spottingMistake(answer, rejectedLines(diagnostics), kata.files.main.split('\n').length);
  if (diagnostics.length === 0) return predictionMistake(answer, output, thrown?.names);
  // Worded like any other first-line mistake, which keeps the secret.
  return saysDoesNotCompile(answer) ? undefined : predictionMistake(answer, DOES_NOT_COMPILE, undefined);
}
