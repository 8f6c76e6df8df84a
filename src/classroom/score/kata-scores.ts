import { misconceptionAmong } from '../../judge/misconception.js';
import { type Attempt, solutionOf, starterOf, wrongAnswersOf } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import { kindOf } from '../../kinds/kinds.js';
import { variantFor } from '../../pack/variants.js';
import { countedTests, isClean, passedTests, type Verdict, weightOf } from '../../runner/verdict.js';
import { KataError } from '../../support/errors.js';
import { rounded } from '../../support/numbers.js';
import type { Assignment, Item } from '../assignment.js';
import { createTaskList, type JudgingOptions, type Task, type TaskList } from './verdicts.js';

/** How tests became points: (passed - byStarter) / (total - byStarter) * factor. Tests count by their weight. */
export interface Credit {
  passed: number;
  byStarter: number;
  total: number;
  /** 1, or the assignment's `creditWithErrors`. */
  factor: number;
}

/** One student's result on one kata. */
export interface KataScore {
  kata: Kata;
  score: number;
  maxScore: number;
  /** Absent when nothing was handed in for it. */
  attempt?: { work: Attempt; verdict: Verdict; misconception: string | undefined; credit?: Credit };
  note?: string;
  isUnjudged?: boolean;
}

export interface Candidate {
  /** By kata id. */
  work: ReadonlyMap<string, Attempt>;
  variantId: string;
}

/** What credit is measured from. */
interface Baseline {
  starter: Task;
  reference: Task | undefined;
}

/** Judges everyone's work, and gives each candidate's scores in the assignment's order. */
export async function scoreAll(
  assignment: Assignment,
  candidates: Candidate[],
  options: JudgingOptions = {},
): Promise<KataScore[][]> {
  const list = createTaskList(options);
  // Kata by kata, which keeps each compiler's program warm.
  const planned = assignment.items.map((item) => ({
    item,
    baseline: baselineOf(item.kata, list),
    tasks: tasksOf(item.kata, assignment, candidates, list),
  }));
  const references = new Set(planned.map(({ baseline }) => baseline?.reference));
  await list.run((task) => {
    if (references.has(task) && task.verdict?.status !== 'passed') {
      throw new KataError(
        `The reference of "${task.kata.id}" fails its own tests, so no grade would be fair. Run "kata verify" on the pack.`,
      );
    }
  });

  const columns = planned.map(({ item, baseline, tasks }) =>
    tasks.map((task) => scoreOf(item, task, baseline, list, assignment)),
  );
  return candidates.map((_, row) => columns.flatMap((column) => column[row] ?? []));
}

function baselineOf(kata: Kata, { taskFor }: TaskList): Baseline | undefined {
  if (kindOf(kata).credit === 'score') return undefined;
  const solution = solutionOf(kata);
  const baseline = { reference: solution && taskFor(kata, solution), starter: taskFor(kata, starterOf(kata)) };
  for (const { files } of wrongAnswersOf(kata)) taskFor(kata, files);
  return baseline;
}

function tasksOf(written: Kata, assignment: Assignment, all: Candidate[], list: TaskList): (Task | undefined)[] {
  const variants = new Map<string, Kata>();
  return all.map(({ work, variantId }) => {
    const attempt = work.get(written.id);
    if (attempt === undefined) return undefined;
    const own = assignment.variants ? variantFor(written, assignment.id, variantId) : written;
    const kata = variants.get(own.files.main) ?? own;
    variants.set(own.files.main, kata);
    return list.taskFor(kata, attempt);
  });
}

function scoreOf(
  { kata, points }: Item,
  task: Task | undefined,
  baseline: Baseline | undefined,
  { taskFor }: TaskList,
  { creditWithErrors }: Assignment,
): KataScore {
  if (!task?.verdict) return { kata, score: 0, maxScore: points };
  const { work, verdict, note, isUnjudged } = task;
  const credit = baseline && creditFor(verdict, baseline, creditWithErrors);
  const misconception =
    baseline && misconceptionAmong(kata, work, verdict, (files) => taskFor(kata, files).verdict as Verdict);
  return {
    kata: task.kata,
    score: rounded(points * (credit ? shareOf(credit, verdict) : verdict.score)),
    maxScore: points,
    attempt: { work, verdict, misconception, ...(credit && { credit }) },
    ...(note && { note }),
    ...(isUnjudged && { isUnjudged }),
  };
}

/** Against the reference's tests: one that did not run has failed, and one that the reference lacks earns nothing. */
function creditFor(verdict: Verdict, { starter, reference }: Baseline, creditWithErrors: number): Credit {
  const wanted = countedTests(reference?.verdict ?? (starter.verdict?.tests.length ? starter.verdict : verdict));
  const earnedBy = ({ tests }: Pick<Verdict, 'tests'>): number => {
    const passes = new Map<string, number>();
    for (const { name, hidden } of passedTests({ tests })) {
      passes.set(`${hidden} ${name}`, (passes.get(`${hidden} ${name}`) ?? 0) + 1);
    }
    return weightOf(
      wanted.filter(({ name, hidden }) => {
        const left = passes.get(`${hidden} ${name}`) ?? 0;
        passes.set(`${hidden} ${name}`, left - 1);
        return left > 0;
      }),
    );
  };
  return {
    passed: earnedBy(verdict),
    byStarter: earnedBy(starter.verdict ?? { tests: [] }),
    total: weightOf(wanted),
    factor: isClean(verdict) ? 1 : creditWithErrors,
  };
}

/** The share of the way from the starter to the reference. Breaking a test that the starter passes is a step back. */
function shareOf({ passed, byStarter, total, factor }: Credit, { status }: Verdict): number {
  if (total <= byStarter) return status === 'passed' && passed === total ? 1 : 0;
  return (Math.max(passed - byStarter, 0) / (total - byStarter)) * factor;
}
