import type { Attempt, SavedAttempt } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import { withPackagesFor } from '../kata/packages.js';
import { kindOf, quizOf } from '../kinds/kinds.js';
import { createCompiler } from '../runner/compiler/compiler.js';
import { createSandbox, type SandboxOptions } from '../runner/sandbox/sandbox.js';
import type { Judge, QuizTruth, Tools } from '../runner/tools.js';
import type { Verdict } from '../runner/verdict.js';
import { mapValues } from '../support/lists.js';
import { decodeText, normalizeText } from '../support/text.js';

export type { Judge };

export function createJudge(options: SandboxOptions = {}): Judge {
  const truths = new WeakMap<Kata, QuizTruth>();
  // Both start before the rest of the judge loads, and boot side by side.
  const tools: Tools = {
    compiler: createCompiler(),
    sandbox: createSandbox(options),
    async solve(kata) {
      const truth = truths.get(kata) ?? (await quizOf(kata).solve(kata, tools));
      truths.set(kata, truth);
      return truth;
    },
  };
  let queue: Promise<unknown> = Promise.resolve();

  function use<Result>(work: (tools: Tools) => Promise<Result>): Promise<Result> {
    const result = queue.then(() => work(tools));
    queue = result.catch(() => {});
    return result;
  }

  return {
    judge: (kata, attempt) => use(() => judgeOne(kata, decoded(attempt), tools)),
    judgeEach: (kata, attempts, own) =>
      use(() => judgeEach(kata, attempts.map(decoded), { ...tools, sandbox: { ...tools.sandbox, ...own } })),
    solve: (kata) => use(() => tools.solve(kata)),
    use,
    close() {
      tools.compiler.close();
      tools.sandbox.close();
    },
  };
}

function judgeOne(kata: Kata, attempt: Attempt, tools: Tools): Promise<Verdict> {
  return kindOf(kata).judge(withPackagesFor(kata, attempt), attempt, tools);
}

async function judgeEach(kata: Kata, attempts: Attempt[], tools: Tools): Promise<Verdict[]> {
  const kind = kindOf(kata);
  const needTheSame = attempts.every((attempt) => withPackagesFor(kata, attempt) === kata);
  if (kind.judgeEach && needTheSame) return kind.judgeEach(kata, attempts, tools);
  const verdicts: Verdict[] = [];
  for (const attempt of attempts) verdicts.push(await judgeOne(kata, attempt, tools));
  return verdicts;
}

function decoded(attempt: SavedAttempt): Attempt {
  const textOf = (saved: string | Uint8Array): string =>
    typeof saved === 'string' ? normalizeText(saved) : decodeText(saved);
  return typeof attempt === 'string' || attempt instanceof Uint8Array ? textOf(attempt) : mapValues(attempt, textOf);
}

export async function withJudge<T>(work: (judge: Judge) => Promise<T>, options?: SandboxOptions): Promise<T> {
  const judge = createJudge(options);
  try {
    return await work(judge);
  } finally {
    judge.close();
  }
}
