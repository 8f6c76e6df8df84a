import type { Files } from '../../kata/kata.js';
import { watchFiles } from '../../workspace/watch.js';

export interface Following {
  again(): void;
  /** Resolves when the work in hand is done. */
  stop(): Promise<void>;
}

/** Does `work` now and on every save. Saves during a run collapse into one more run, of the last. */
export function followSaves(
  folder: string,
  read: () => Files | undefined,
  work: (files: Files | undefined, isStale: () => boolean) => Promise<void>,
): Following {
  let files: Files | undefined;
  let isBehind = false;
  let isStopped = false;
  let running: Promise<void> | undefined;

  async function catchUp(): Promise<void> {
    while (isBehind && !isStopped) {
      isBehind = false;
      await work(files, () => isBehind || isStopped);
    }
    running = undefined;
  }

  function again(): void {
    isBehind = true;
    running ??= catchUp();
  }

  const unwatch = watchFiles(folder, read, (saved) => {
    files = saved;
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
