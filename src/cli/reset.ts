import { resetAll, resetExercise } from '../practice/record.js';
import { backupsIn } from '../practice/restore.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { plural, printable } from '../support/text.js';
import { isInteractive, report } from '../ui/output.js';
import { describeReset } from '../ui/wording.js';
import { chooseExercise } from './choose.js';
import { type GlobalOptions, requireWorkspace } from './context.js';

interface ResetOptions extends GlobalOptions {
  all?: boolean;
  yes?: boolean;
}

export async function run(options: ResetOptions, id?: string): Promise<void> {
  if (Boolean(options.all) === (id !== undefined)) throw new KataError('Give either a kata or --all.');
  if (options.all) return resetEverything(options);
  const exercise = await chooseExercise(options, id);
  const backup = await resetExercise(exercise);
  await report(options, { kata: exercise.kata.id, status: 'todo', backup }, () =>
    describeReset(exercise.kata.id, backup),
  );
}

async function resetEverything(options: ResetOptions): Promise<void> {
  const workspace = await requireWorkspace(options);
  const count = plural(workspace.pack.katas.length, 'kata');
  if (!options.yes) {
    if (!isInteractive(options))
      throw new KataError(`To start all ${count} again, add --yes. A copy of your work is kept.`);
    const { askYesNo } = await import('../ui/prompts.js');
    if (!(await askYesNo(`Start all ${count} again, as not done? A copy of your work is kept.`))) return;
  }
  await report(options, await resetAll(workspace), () =>
    printable(`All is to do again. Your work and your progress are kept in ${displayPath(backupsIn(workspace.root))}`),
  );
}
