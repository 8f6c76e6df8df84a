import { type Kata, PROGRAM_FILE } from '../../kata/kata.js';
import { idleMarkerLines, programCount, withProgram } from '../../kata/markers.js';
import { withPlainSymbolKeys } from '../../runner/answers.js';
import { runCompiled, UnanswerableQuiz } from '../../runner/judge-quiz.js';
import type { Judge, QuizTruth } from '../../runner/tools.js';
import type { Findings, VerifyDepth } from './findings.js';
import { runInNode } from './real-node.js';

const MAX_VARIANTS_CHECKED = 64;
const MAX_ANSWER_LINES = 40;
const DETERMINISM_RUNS = 12;

interface Variant {
  quiz: Kata;
  truth: QuizTruth;
  asWritten: QuizTruth;
  /** Says what could not be checked. */
  note(text: string): void;
}

/** `problemOf` adds the checks of one kind of quiz. */
export async function verifyQuiz(
  kata: Kata,
  judge: Judge,
  problemOf?: (variant: Variant) => Promise<string | undefined>,
): Promise<Findings> {
  const file = `${kata.folder}/${PROGRAM_FILE}`;
  const problems = idleMarkerLines(kata.files.main).map(
    (line) =>
      `${file}:${line}: "@vary" varies nothing. Put it after a one-line declaration of a literal, as in "const size = 4; // @vary 5 | 6", or name a text that the line has once, as in "feed(cat); // @vary cat -> dog | fish".`,
  );
  const total = programCount(kata);
  const checked = Math.min(total, MAX_VARIANTS_CHECKED);
  const truths: QuizTruth[] = [];
  const notes = new Set<string>();
  const note = (text: string): void => void notes.add(`${file}: ${text}`);
  for (let index = 0; index < checked; index++) {
    const variant = withProgram(kata, Math.round((index * (total - 1)) / Math.max(checked - 1, 1)));
    let problem: string | undefined;
    try {
      const truth = await judge.solve(variant);
      truths.push(truth);
      problem = await problemOf?.({ quiz: variant, truth, asWritten: truths[0] ?? truth, note });
    } catch (error) {
      if (!(error instanceof UnanswerableQuiz)) throw error;
      problem = `cannot be answered. ${error.reason}`;
    }
    if (!problem) continue;
    problems.push(`${file}: ${variedLines(kata, variant)}${problem}`);
    break;
  }
  const answers = new Set(truths.map(({ answer }) => answer)).size;
  return {
    problems,
    ...(notes.size > 0 && { notes: [...notes] }),
    ...(truths[0] && { answer: truths[0].answer }),
    ...(total > 1 && { variants: { total, checked, answers } }),
  };
}

function variedLines(kata: Kata, variant: Kata): string {
  const written = withProgram(kata, 0).files.main.split('\n');
  const varied = variant.files.main.split('\n').filter((line, index) => line !== written[index]);
  return varied.length > 0 ? `with \`${varied.map((line) => line.trim()).join(' ')}\` it ` : '';
}

export async function predictionProblem(
  { quiz, truth, asWritten, note }: Variant,
  judge: Judge,
  depth: VerifyDepth,
): Promise<string | undefined> {
  const [error] = truth.diagnostics;
  if (error && asWritten.diagnostics.length === 0) {
    return `does not compile (line ${error.line}, TS${error.code}: ${error.message}). Mend the "@vary" values.`;
  }
  if (!truth.answer.trim()) return 'prints nothing, so there is nothing to predict. Add a console.log.';
  if (truth.answer.split('\n').length > MAX_ANSWER_LINES) {
    return `prints over ${MAX_ANSWER_LINES} lines, too many to type. Print less.`;
  }
  if ((await judge.judge(quiz, truth.answer)).status === 'failed') return 'rejects its own answer. Print simpler text.';
  if (await dependsOnChance(quiz, truth, judge)) {
    return 'is not deterministic: what it prints depends on the clock or on Math.random. Use fixed values.';
  }
  return depth.node ? nodeProblem(truth, note) : undefined;
}

/** The sandbox's clock and random numbers always start alike, so both are wound on before the program runs again. */
async function dependsOnChance(quiz: Kata, truth: QuizTruth, judge: Judge): Promise<boolean> {
  const mentionsChance = Object.values(truth.modules).some(({ code }) => /\b(random|Date|performance)\b/.test(code));
  if (!mentionsChance || truth.diagnostics.length > 0) return false;
  for (let run = 1; run <= DETERMINISM_RUNS; run++) {
    const windOn = `for (let turn = 0; turn < ${run * 7}; turn++) await new globalThis.Promise((next) => globalThis.setTimeout(next, 1e9 + globalThis.Math.random() * 1e9));`;
    const modules = Object.fromEntries(
      Object.entries(truth.modules).map(([name, module]) => [name, { ...module, code: windOn + module.code }]),
    );
    const later = await judge.use((tools) => runCompiled(quiz, { ...truth, modules }, tools));
    if (later.answer !== truth.answer) return true;
  }
  return false;
}

async function nodeProblem(truth: QuizTruth, note: Variant['note']): Promise<string | undefined> {
  if (truth.diagnostics.length > 0) return undefined;
  const { answer, lacking } = await runInNode(truth.modules);
  if (withPlainSymbolKeys(answer) === withPlainSymbolKeys(truth.answer)) return undefined;
  if (lacking) {
    note(`not compared with Node ${process.versions.node}, which has no \`${lacking}\`. A later Node can check it.`);
    return undefined;
  }
  return `prints ${JSON.stringify(answer)} in Node, but ${JSON.stringify(truth.answer)} in the sandbox. Print something on which they agree.`;
}
