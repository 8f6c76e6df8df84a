import type { Judge } from '../../judge/judge.js';
import { likelyMisconception } from '../../judge/misconception.js';
import { isUntouched } from '../../kata/attempt.js';
import type { Files } from '../../kata/kata.js';
import type { Exercise } from '../../practice/exercise.js';
import { countMisses, type Save } from '../../practice/misses.js';
import { type OwnCodeRun, runOnOwnCode } from '../../practice/own-code.js';
import { recordAttempt } from '../../practice/record.js';
import { readWork } from '../../workspace/work.js';
import { type Following, followSaves } from './follow.js';

export interface Judged extends Save {
  misconception?: string | undefined;
  ownCode?: OwnCodeRun | undefined;
}

export interface Listener {
  onJudging(): void;
  /** Undefined while the work is missing. */
  onJudged(judged: Judged | undefined): Promise<void>;
  /** The same verdict, now with what took longer to find. */
  onExplained(judged: Judged): void;
}

/** Judges the learner's files on every save. */
export function judgeOnSave(exercise: Exercise, judge: Judge, listener: Listener): Following {
  const { kata, folder } = exercise;
  const misses = countMisses(({ files, verdict }) => recordAttempt(exercise, files, verdict));

  async function judgeOnce(files: Files | undefined, isStale: () => boolean): Promise<void> {
    if (!files) return listener.onJudged(undefined);
    listener.onJudging();
    const [verdict] = await Promise.all([judge.judge(kata, files), misses.movedOn(files)]);
    // A pass is on disk before it is on screen.
    if (verdict.status === 'passed') await recordAttempt(exercise, files, verdict);
    if (isStale()) return;
    if (verdict.status === 'failed') misses.failed({ files, verdict });
    // The starter is never recorded as a miss, and so failing just as it does is none either.
    if (isUntouched(kata, files)) misses.insisted();
    await listener.onJudged({ files, verdict });
    const misconception = isStale() ? undefined : await likelyMisconception(kata, files, verdict, judge);
    const ownCode = isStale() ? undefined : await runOnOwnCode(exercise, files, verdict, judge);
    if ((misconception || ownCode) && !isStale()) listener.onExplained({ files, verdict, misconception, ownCode });
  }

  const following = followSaves(folder, () => readWork(kata, folder), judgeOnce);
  return {
    again() {
      misses.insisted();
      following.again();
    },
    async stop() {
      await following.stop();
      await misses.movedOn();
    },
  };
}
