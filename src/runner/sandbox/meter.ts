import { BEAT, POLLS, STEPS_PER_POLL } from './protocol.js';

// Some ten times what a step takes in a warm engine, so that the steps run out first on a slow machine too.
const MS_PER_STEP = 0.001;

/** In milliseconds. */
interface Reading {
  /** The time that steps do not account for, since the last reading. */
  lap: number;
  /** The same, since the test began. */
  inTest: number;
  /** All the time since the worker took up the job. */
  inJob: number;
}

function sample(progress: Int32Array): Record<'wall' | 'processor' | 'beat' | 'polls', number> {
  const { user, system } = process.cpuUsage();
  return {
    wall: performance.now(),
    processor: (user + system) / 1000,
    beat: Atomics.load(progress, BEAT),
    polls: Atomics.load(progress, POLLS),
  };
}

/** Times the job that a worker is about to get. Time spent waiting for a loaded machine's processor does not count. */
export function createMeter(progress: Int32Array): () => Reading {
  const idleBeat = Atomics.load(progress, BEAT);
  // Most jobs end before the first reading.
  let last: ReturnType<typeof sample> | undefined;
  let inTest = 0;
  let inJob = 0;
  return () => {
    const now = sample(progress);
    last ??= now;
    const busy = last.beat === idleBeat ? 0 : Math.min(now.wall - last.wall, now.processor - last.processor);
    const lap = Math.max(busy - ((now.polls - last.polls) | 0) * STEPS_PER_POLL * MS_PER_STEP, 0);
    inTest = now.beat === last.beat ? inTest + lap : 0;
    inJob += busy;
    last = now;
    return { lap, inTest, inJob };
  };
}
