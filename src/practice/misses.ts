import { failurePattern } from '../judge/misconception.js';
import type { Files } from '../kata/kata.js';
import type { Verdict } from '../runner/verdict.js';

// An editor may save at every pause in the typing, so a failing save is not yet an attempt.
const STANDING_MS = 30_000;

export interface Save {
  files: Files;
  verdict: Verdict;
}

export interface MissCounter {
  /** A failing version is on screen. */
  failed(save: Save): void;
  /** The learner has gone on to another version, or without one has left. Resolves when all is recorded. */
  movedOn(next?: Files): Promise<void>;
  /** The learner has asked for this version's verdict. */
  insisted(): void;
}

/**
 * A failing version is a miss when it is left standing, or when it compiles and is then changed, not only added to.
 * Each way of failing counts once.
 */
export function countMisses(record: (save: Save) => Promise<void>): MissCounter {
  const counted = new Set<string>();
  let latest: Save | undefined;
  let timer: NodeJS.Timeout | undefined;
  let recording = Promise.resolve();

  function count(): void {
    const save = latest;
    if (!save || counted.has(wayOfFailing(save.verdict))) return;
    counted.add(wayOfFailing(save.verdict));
    recording = recording.then(() => record(save));
  }

  return {
    insisted: count,
    failed(save) {
      latest = save;
      clearTimeout(timer);
      timer = setTimeout(count, STANDING_MS).unref();
    },
    movedOn(next) {
      if (latest?.verdict.diagnostics.length === 0 && !(next && isContinued(latest.files, next))) count();
      latest = undefined;
      clearTimeout(timer);
      return recording;
    },
  };
}

function wayOfFailing(verdict: Verdict): string {
  const problems = [...verdict.diagnostics, ...verdict.violations].map(({ message }) => message);
  return failurePattern(verdict) ?? JSON.stringify([problems, verdict.message]);
}

/** Whether `next` is `earlier` with text put in, and none taken out. */
function isContinued(earlier: Files, next: Files): boolean {
  return Object.entries(earlier).every(([name, text]) => {
    let at = 0;
    return [...text.replace(/\s/g, '')].every((character) => {
      at = (next[name] ?? '').indexOf(character, at) + 1;
      return at > 0;
    });
  });
}
