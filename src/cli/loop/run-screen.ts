import { basename, dirname, join } from 'node:path';
import type { Judge } from '../../judge/judge.js';
import type { Files, Kata } from '../../kata/kata.js';
import { readProgram } from '../../practice/scratch.js';
import { type Run, runFile } from '../../runner/run-file.js';
import { portablePath } from '../../support/paths.js';
import { printable } from '../../support/text.js';
import { perWidth } from '../../ui/columns.js';
import { openInEditor } from '../../ui/editor.js';
import { renderRun, renderRunStatus } from '../../ui/run-view.js';
import { withScreen } from '../../ui/screen.js';
import { color, failed } from '../../ui/style.js';
import { editLine } from '../../ui/wording.js';
import { type Following, followSaves } from './follow.js';

export interface Runnable {
  path: string;
  setting: Kata | undefined;
  judge: Judge;
}

/** Runs a file now, and after every save of it or of what it imports. `onRun` gets nothing while it is missing. */
export function runOnSave(
  { path, setting, judge }: Runnable,
  onRun: (ran?: { run: Run; files: Files }) => unknown,
): Following {
  let program: ReturnType<typeof readProgram>;
  function read(): Files {
    program = readProgram(path, setting);
    const fromHere = (name: string): string => portablePath(dirname(path), join(program.root, name));
    return Object.fromEntries(Object.entries(program.files).map(([name, text]) => [fromHere(name), text]));
  }
  return followSaves(dirname(path), read, async (saved, isStale) => {
    const current = saved && program;
    const ran = current && { run: await judge.use((tools) => runFile(current, tools)), files: current.files };
    if (!isStale()) await onRun(ran);
  });
}

/** `isVisit` is for a learner who comes from a kata: the editor opens at once, and Enter leads back. */
export function showRuns(runnable: Runnable, isVisit = false): Promise<void> {
  const { path } = runnable;
  let body: (() => string) | undefined;
  let status = color.dim('Running');
  let notice: string | undefined;
  return withScreen(
    () => ({
      header: color.bold(printable(basename(path))),
      sections: [body?.()],
      status: notice ? color.yellow(notice) : status,
      detail: editLine(path),
      keys: { ...(isVisit ? { Enter: 'back to the quiz' } : { q: 'quit' }), e: 'editor', r: 're-run' },
    }),
    async (screen) => {
      const live = runOnSave(runnable, (ran) => {
        body = ran && perWidth(() => renderRun(ran.run, ran.files));
        status = ran
          ? renderRunStatus(ran.run) + color.dim('. Save the file to run it again.')
          : failed('The file is missing');
        notice = undefined;
        screen.draw();
      });
      try {
        const exits = isVisit ? ['q', 'return', 'escape'] : ['q'];
        for (let key = isVisit ? 'e' : ''; !exits.includes(key); key = await screen.nextKey()) {
          notice = key === 'e' ? await screen.lend(() => openInEditor(path)) : undefined;
          if (key === 'r') live.again();
          screen.draw();
        }
      } finally {
        await live.stop();
      }
    },
  );
}
