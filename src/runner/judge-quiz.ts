import { Script } from 'node:vm';
import { type Kata, PROGRAM_FILE } from '../kata/kata.js';
import { programOf } from '../kata/markers.js';
import { KataError } from '../support/errors.js';
import { shorten } from '../support/text.js';
import { DOES_NOT_COMPILE, predictionMistake, saysDoesNotCompile, spottingMistake } from './answers.js';
import { toDiagnostic } from './compiler/diagnostics.js';
import { parseFile } from './compiler/parsed.js';
import { limitMessage, limitsOf } from './limits.js';
import { moduleOf } from './modules.js';
import { prepare, setupOf } from './prepared.js';
import { findBuiltInChange } from './rules/built-ins.js';
import { createSession } from './sandbox/session.js';
import type { QuizTruth, Tools } from './tools.js';
import { conclude, type Diagnostic, type Limit, type Verdict } from './verdict.js';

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

const ENTRY = moduleOf(PROGRAM_FILE);

const FROZEN_HERE = "The sandbox freezes them, so its answer would not be Node's.";

const stopped = (kata: Kata, limit: Limit): Error => new UnanswerableQuiz(kata, limitMessage(limit, limitsOf(kata)));

/** The truth without running the program: the answer is the lines that the compiler rejects. */
export async function compileQuiz(kata: Kata, { compiler }: Tools): Promise<QuizTruth & { builtInChange?: string }> {
  const compiled = await compiler.compile(
    setupOf(kata),
    { [PROGRAM_FILE]: programOf(kata) },
    limitsOf(kata),
    async (compilation) => {
      const [{ errors, nodes }, { code }, { modules }] = await Promise.all([
        parseFile(compilation, PROGRAM_FILE),
        compilation.emit(PROGRAM_FILE),
        prepare(kata, compilation),
      ]);
      const change = findBuiltInChange(nodes);
      return {
        ...(change && { builtInChange: shorten(change.getText().split('\n')[0] ?? '', 60) }),
        diagnostics: errors.map(toDiagnostic),
        modules: { ...modules, [ENTRY]: { code, role: 'code' as const } },
      };
    },
  );
  if (!compiled) throw stopped(kata, 'compile');
  return { ...compiled, output: '', answer: rejectedLines(compiled.diagnostics).join(' ') || 'none' };
}

export async function runQuiz(kata: Kata, tools: Tools): Promise<QuizTruth> {
  const { builtInChange, ...compiled } = await compileQuiz(kata, tools);
  if (compiled.diagnostics.length > 0) return { ...compiled, output: '', answer: DOES_NOT_COMPILE };
  if (builtInChange) {
    throw new UnanswerableQuiz(kata, `\`${builtInChange}\` needs a built-in that can be changed. ${FROZEN_HERE}`);
  }
  return runCompiled(kata, compiled, tools);
}

export async function runCompiled(kata: Kata, { thrown: _, ...compiled }: QuizTruth, tools: Tools): Promise<QuizTruth> {
  const { packages, data } = kata.files;
  const run = createSession(tools.sandbox, compiled.modules, limitsOf(kata), { packages, data });
  const { output, outputCut, failure, limit } = (await run(ENTRY)).loading;
  if (limit || outputCut) throw stopped(kata, limit ?? 'output');
  if (!failure) return { ...compiled, output, answer: output.trimEnd() };
  if (ranIntoFrozenBuiltIn(failure.message, programOf(kata))) {
    throw new UnanswerableQuiz(kata, `It changes a built-in. ${FROZEN_HERE}`);
  }
  const isEarlyError = /SyntaxError/.test(failure.message) && !parsesInNode(compiled.modules[ENTRY]?.code ?? '');
  const names = isEarlyError ? ['SyntaxError'] : failure.names;
  if (!names) throw new UnanswerableQuiz(kata, failure.message);
  const thrown = { names, message: failure.message };
  return { ...compiled, output, thrown, answer: `${output}throws ${thrown.names[0]}` };
}

/** For a change that the syntax does not show, such as one made through a parameter. */
function ranIntoFrozenBuiltIn(message: string, program: string): boolean {
  return (
    /read only property|not extensible|not configurable/.test(message) &&
    /\b([A-Z]\w*\.prototype|globalThis|Math|JSON)\s*[,)\]]/.test(program) &&
    !/\b(freeze|seal|preventExtensions|writable|configurable)\b/.test(program)
  );
}

/** Runs nothing. Only a second parser can tell an error in the program from syntax that the engine lacks. */
function parsesInNode(module: string): boolean {
  const body = module.replace(/^(import [^(]|export [{*]).*|^export (default )?/gm, '');
  try {
    new Script(`'use strict'; async () => {\n${body}\n}`);
    return true;
  } catch {
    return false;
  }
}

const MAX_ANSWER_LENGTH = 10_000;

/** Why an answer is wrong, without giving the right one away; undefined when it is right. */
type MistakeFinder = (answer: string, truth: QuizTruth, kata: Kata) => string | undefined;

export function judgeAnswer(kata: Kata, answer: string, truth: QuizTruth, mistakeIn: MistakeFinder): Verdict {
  const message =
    answer.length > Math.max(MAX_ANSWER_LENGTH, truth.answer.length * 2)
      ? 'The answer is far too long.'
      : mistakeIn(answer, truth, kata);
  const test = { name: 'gives the right answer', hidden: false };
  return conclude(
    kata.id,
    message ? { tests: [{ ...test, status: 'failed', message }], message } : { tests: [{ ...test, status: 'passed' }] },
  );
}

export function mistakeInSpotting(answer: string, { diagnostics }: QuizTruth, kata: Kata): string | undefined {
  return spottingMistake(answer, rejectedLines(diagnostics), kata.files.main.split('\n').length);
}

export function mistakeInPrediction(answer: string, { diagnostics, output, thrown }: QuizTruth): string | undefined {
  if (diagnostics.length === 0) return predictionMistake(answer, output, thrown?.names);
  // Worded like any other first-line mistake, which keeps the secret.
  return saysDoesNotCompile(answer) ? undefined : predictionMistake(answer, DOES_NOT_COMPILE, undefined);
}
