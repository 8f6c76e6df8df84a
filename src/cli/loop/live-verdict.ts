import type { Judge } from '../../judge/judge.js';
import { likelyMisconception } from '../../judge/misconception.js';
import type { Exercise } from '../../practice/exercise.js';
import { recordAttempt } from '../../practice/record.js';
import type { Verdict } from '../../runner/verdict.js';
import { decodeText } from '../../support/text.js';
import { watchFile } from '../../workspace/watch.js';

export interface Judged {
  source: string;
  verdict: Verdict;
  misconception?: string | undefined;
}

export interface Listener {
  onJudging(): void;
  /** Undefined while the file is missing. */
  onJudged(judged: Judged | undefined): Promise<void>;
  /** The same verdict, now with its likely cause. */
  onExplained(judged: Judged): void;
}

export interface LiveVerdict {
  again(): void;
  /** Resolves when the attempt in hand is recorded. */
  stop(): Promise<void>;
}

/** Judges the learner's file on every save. Saves during a run collapse into one more run, of the last. */
export function judgeOnSave(exercise: Exercise, judge: Judge, listener: Listener): LiveVerdict {
  let content: Buffer | undefined;
  let isStale = false;
  let running: Promise<void> | undefined;
  let isStopped = false;

  async function judgeOnce(source: string): Promise<void> {
    listener.onJudging();
    const verdict = await judge.judge(exercise.kata, source);
    // A pass is on disk before it is on screen. A miss can wait.
    const isPass = verdict.status === 'passed';
    if (isPass) await recordAttempt(exercise, source, verdict);
    if (isStale || isStopped) return;
    await listener.onJudged({ source, verdict });
    if (!isPass) await recordAttempt(exercise, source, verdict);
    const misconception = !isStale && (await likelyMisconception(exercise.kata, source, verdict, judge));
    if (misconception && !isStale) listener.onExplained({ source, verdict, misconception });
  }

  async function catchUp(): Promise<void> {
    while (isStale && !isStopped) {
      isStale = false;
      await (content ? judgeOnce(decodeText(content)) : listener.onJudged(undefined));
    }
    running = undefined;
  }

  function again(): void {
    isStale = true;
    running ??= catchUp();
  }

  const unwatch = watchFile(exercise.file, (saved) => {
    content = saved;
    again();
  });
  return {
    again,
    async stop() {
      isStopped = true;
      unwatch();
      await running;
    },
  };
}
