import { resolve } from 'node:path';
import { withJudge } from '../judge/judge.js';
import type { Files, Kata } from '../kata/kata.js';
import { readProgram } from '../practice/scratch.js';
import type { Run } from '../runner/run-file.js';
import { KataError } from '../support/errors.js';
import { readText } from '../support/text.js';
import { isInteractive, notify, report } from '../ui/output.js';
import { paragraphs } from '../ui/style.js';
import { type GlobalOptions, packInUse } from './context.js';
import { kataAt, withWorkspaceOf } from './names.js';

export async function run(options: GlobalOptions & { watch?: boolean }, file: string): Promise<boolean> {
  const path = resolve(file);
  // For its message about a missing file, or a folder.
  readText(file);
  if (!/(?<!\.d)\.ts$|\.js$/.test(path))
    throw new KataError(`Cannot run ${file}: name a .ts or .js file that has code in it.`);
  if (options.watch && options.json) throw new KataError('Give either --watch or --json.');
  return withJudge(
    async (judge) => {
      const setting = await settingOf(options, path);
      if (!options.watch) {
        const program = readProgram(path, setting);
        const { runFile } = await import('../runner/run-file.js');
        return tell(options, await judge.use((tools) => runFile(program, tools)), program.files);
      }
      const { runOnSave, showRuns } = await import('./loop/run-screen.js');
      if (isInteractive()) return showRuns({ path, setting, judge }).then(() => true);
      runOnSave({ path, setting, judge }, (ran) =>
        ran ? tell(options, ran.run, ran.files) : notify(`${file} is missing.`),
      );
      return new Promise<never>(() => {});
    },
    { isBrief: !options.watch },
  );
}

/** A file in a kata's folder runs with that kata's options, packages and data. */
async function settingOf(options: GlobalOptions, path: string): Promise<Kata | undefined> {
  const own = withWorkspaceOf(options, path);
  return own.workspace === undefined && own.pack === undefined ? undefined : kataAt(await packInUse(own), path);
}

async function tell(options: GlobalOptions, run: Run, files: Files): Promise<boolean> {
  await report(options, run, async () => {
    const { renderRun, renderRunStatus } = await import('../ui/run-view.js');
    const isOutputAll = run.status === 'passed' && run.tests.length === 0 && (run.output || run.types);
    return paragraphs(renderRun(run, files), !isOutputAll && renderRunStatus(run));
  });
  return run.status === 'passed';
}
