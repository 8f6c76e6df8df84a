import type { Attempt } from '../../kata/attempt.js';
import type { Kata } from '../../kata/kata.js';
import { conclude, type Verdict } from '../../runner/verdict.js';
import { mapValues } from '../../support/lists.js';
import type { OnProgress } from '../../support/progress.js';
import { normalizeText } from '../../support/text.js';
import { type Job, judgeEveryone } from './judge-everyone.js';
import { cacheKey, trimmed, type VerdictCache } from './verdict-cache.js';

/** One piece of work to be judged, however many students handed it in. */
export interface Task extends Job {
  key: string;
  verdict?: Verdict | undefined;
  note?: string;
  /** The verdict says nothing about the work. */
  isUnjudged?: boolean;
}

export interface JudgingOptions {
  cache?: VerdictCache;
  onProgress?: OnProgress;
  lanes?: number;
}

export interface TaskList {
  taskFor(kata: Kata, work: Attempt): Task;
  /** Gives every task its verdict. `onVerdict` may stop the run by throwing. */
  run(onVerdict: (task: Task) => void): Promise<void>;
}

const isByClock = (verdict?: Verdict): boolean => verdict?.limit === 'time' || verdict?.limit === 'compile';

export function createTaskList({ cache, onProgress, lanes }: JudgingOptions): TaskList {
  const tasks = new Map<string, Task>();

  function record(task: Task, outcome: Verdict | Error): void {
    if (outcome instanceof Error) {
      task.verdict = conclude(task.kata.id, { message: 'It could not be judged.' });
      task.note = `${task.kata.id} could not be judged (${outcome.message}). Check it yourself.`;
      task.isUnjudged = true;
      return;
    }
    const wasStopped = isByClock(task.verdict);
    task.verdict = trimmed(outcome);
    if (wasStopped) {
      const retry = isByClock(outcome)
        ? 'also when retried alone. Another machine could differ'
        : 'and finished when retried alone';
      task.note = `${task.kata.id} was stopped by the clock, ${retry}.`;
    } else if (!isByClock(outcome)) cache?.set(task.key, task.verdict);
  }

  return {
    taskFor(kata, saved) {
      const work = typeof saved === 'string' ? normalizeText(saved) : mapValues(saved, normalizeText);
      const key = cacheKey(kata, work);
      const task = tasks.get(key) ?? { key, kata, work, verdict: cache?.get(key) };
      tasks.set(key, task);
      return task;
    },
    async run(onVerdict) {
      const judge = (some: Task[], width: number | undefined, isLast: boolean): Promise<void> => {
        let done = 0;
        const settle = (task: Task, outcome: Verdict | Error): void => {
          record(task, outcome);
          if (isLast || !isByClock(task.verdict)) onVerdict(task);
          onProgress?.(++done, some.length);
        };
        return judgeEveryone(some, settle, width);
      };
      const all = [...tasks.values()];
      for (const task of all) if (task.verdict) onVerdict(task);
      await judge(
        all.filter(({ verdict }) => !verdict),
        lanes,
        false,
      );
      await judge(
        all.filter(({ verdict }) => isByClock(verdict)),
        1,
        true,
      );
    },
  };
}
