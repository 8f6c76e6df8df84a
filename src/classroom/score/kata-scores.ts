import type { Judge } from '../../judge/judge.js';
import { failurePattern, learnMisconceptions } from '../../judge/misconception.js';
import { judgeAll } from '../../judge/pool.js';
import type { Kata } from '../../kata/kata.js';
import { isQuiz } from '../../kinds/kinds.js';
import { variantFor } from '../../pack/variants.js';
import { conclude, isClean, type TestResult, type Verdict } from '../../runner/verdict.js';
import { errorMessage, KataError } from '../../support/errors.js';
import { rounded } from '../../support/numbers.js';
import type { OnProgress } from '../../support/progress.js';
import { normalizeText, shorten } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { cacheKey, type VerdictCache } from './verdict-cache.js';

/** One student's result on one kata. */
export interface KataScore {
  kata: Kata;
  score: number;
  maxScore: number;
  /** Absent when nothing was handed in for it. */
  attempt?: { text: string; verdict: Verdict; misconception: string | undefined };
  note?: string;
}

export interface Candidate {
  texts: ReadonlyMap<string, string>;
  variantId: string;
}

interface Options {
  cache?: VerdictCache;
  onProgress?: OnProgress;
  lanes?: number;
}

/** What credit is measured from. */
interface Baseline {
  passedByStarter: number;
  /** Undefined for a kata without a reference. */
  total: number | undefined;
  misconceptions: Map<string, string>;
}

interface Task {
  kata: Kata;
  text: string;
  verdict?: Verdict | undefined;
  note?: string;
}

const countOf = ({ tests }: Verdict, ...statuses: TestResult['status'][]): number =>
  tests.filter(({ status }) => statuses.includes(status)).length;
const isByClock = (verdict?: Verdict): boolean => verdict?.limit === 'time' || verdict?.limit === 'compile';

/** Judges everyone's work, and gives each candidate's marks in the assignment's order. */
export async function scoreAll(
  assignment: Assignment,
  candidates: Candidate[],
  options: Options = {},
): Promise<KataScore[][]> {
  const tasks = new Map<string, Task>();
  // Kata by kata, which keeps each compiler's program warm. Equal work is judged once.
  const columns = assignment.items.map(({ kata: written }) => {
    const variants = new Map<string, Kata>();
    return candidates.map(({ texts, variantId }) => {
      const text = texts.get(written.id);
      if (text === undefined) return undefined;
      const own = assignment.variants ? variantFor(written, assignment.id, variantId) : written;
      const kata = variants.get(own.files.main) ?? own;
      variants.set(own.files.main, kata);
      const key = cacheKey(kata, text);
      if (!tasks.has(key)) tasks.set(key, { kata, text: normalizeText(text), verdict: options.cache?.get(key) });
      return tasks.get(key);
    });
  });
  const baselines = new Map<string, Baseline>();
  await runTasks(
    tasks,
    assignment.items.map(({ kata }) => kata).filter((kata) => !isQuiz(kata)),
    baselines,
    options,
  );

  return candidates.map((_, row) =>
    assignment.items.map(({ kata, points }, column): KataScore => {
      const task = columns[column]?.[row];
      if (!task?.verdict) return { kata, score: 0, maxScore: points };
      const { text, verdict, note } = task;
      const baseline = baselines.get(kata.id);
      const credit = baseline ? creditFor(verdict, baseline, assignment.creditWithErrors) : verdict.score;
      const misconception = baseline?.misconceptions.get(failurePattern(verdict) ?? '');
      return {
        kata: task.kata,
        score: rounded(points * credit),
        maxScore: points,
        attempt: { text, verdict, misconception },
        ...(note && { note }),
      };
    }),
  );
}

async function runTasks(
  tasks: Map<string, Task>,
  katas: Kata[],
  baselines: Map<string, Baseline>,
  options: Options,
): Promise<void> {
  const { cache, onProgress, lanes } = options;
  const pending = [...tasks].filter(([, task]) => !task.verdict);
  const judgeTask = async ([key, task]: [string, Task], judge: Judge): Promise<void> => {
    try {
      task.verdict = trimmed(await judge.judge(task.kata, task.text));
      if (!isByClock(task.verdict) && !task.note) cache?.set(key, task.verdict);
    } catch (error) {
      // A broken installation or disk stops the run; anything else is about this one submission.
      if (error instanceof KataError || (error instanceof Error && 'syscall' in error)) throw error;
      task.verdict = conclude(task.kata.id, { message: 'It could not be judged.' });
      task.note = `${task.kata.id} could not be judged (${errorMessage(error)}). Check it yourself.`;
    }
  };
  const jobs = [
    ...katas.map((kata) => async (judge: Judge) => void baselines.set(kata.id, await baselineOf(kata, judge))),
    ...pending.map((entry) => (judge: Judge) => judgeTask(entry, judge)),
  ];
  let done = 0;
  await judgeAll(jobs, (job, judge) => job(judge).then(() => onProgress?.(++done, jobs.length)), lanes);

  const stopped = pending.filter(([, task]) => isByClock(task.verdict));
  done = 0;
  await judgeAll(
    stopped,
    async ([key, task], judge) => {
      task.note = `${task.kata.id} was stopped by the clock, and finished when retried alone.`;
      await judgeTask([key, task], judge);
      if (isByClock(task.verdict))
        task.note = `${task.kata.id} was stopped by the clock, also when retried alone. Another machine could differ.`;
      onProgress?.(++done, stopped.length);
    },
    1,
  );
}

async function baselineOf(kata: Kata, judge: Judge): Promise<Baseline> {
  const { main, reference } = kata.files;
  const solved = reference === undefined ? undefined : await judge.judge(kata, reference);
  if (solved?.status === 'failed') {
    throw new KataError(
      `The reference of "${kata.id}" fails its own tests, so no grade would be fair. Run "kata verify" on the pack.`,
    );
  }
  return {
    passedByStarter: countOf(await judge.judge(kata, main), 'passed'),
    total: solved && countOf(solved, 'passed'),
    misconceptions: await learnMisconceptions(kata, judge),
  };
}

/** The share of the way from the starter to the reference. Breaking a test that the starter passes is a step back. */
function creditFor(verdict: Verdict, { passedByStarter, total }: Baseline, creditWithErrors: number): number {
  if (verdict.status === 'passed') return 1;
  const earnable = (total ?? countOf(verdict, 'passed', 'failed')) - passedByStarter;
  const earned = earnable > 0 ? Math.min(Math.max(countOf(verdict, 'passed') - passedByStarter, 0) / earnable, 1) : 0;
  return isClean(verdict) ? earned : earned * creditWithErrors;
}

const MAX_KEPT_LENGTH = 1000;
const MAX_KEPT_PROBLEMS = 10;

/** Small enough to keep for a large class. What was printed during hidden tests is dropped here, for good. */
function trimmed(verdict: Verdict): Verdict {
  // Cloned, because a slice of a string keeps the whole of it alive.
  const clip = (text: string): string => structuredClone(shorten(text, MAX_KEPT_LENGTH));
  return {
    ...verdict,
    diagnostics: verdict.diagnostics.slice(0, MAX_KEPT_PROBLEMS),
    violations: verdict.violations.slice(0, MAX_KEPT_PROBLEMS),
    output: clip(verdict.tests.map(({ hidden, output = '' }) => (hidden ? '' : output)).join('')),
    tests: verdict.tests.map(({ output: _, message, expected, received, ...test }) => ({
      ...test,
      ...(message !== undefined && { message: clip(message) }),
      ...(expected !== undefined && received !== undefined && { expected: clip(expected), received: clip(received) }),
    })),
  };
}
