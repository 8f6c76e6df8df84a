import { currentKata } from '../practice/order.js';
import { recordSkip } from '../practice/record.js';
import { report } from '../ui/output.js';
import { chooseExercise } from './choose.js';
import type { GlobalOptions } from './context.js';

export async function run(options: GlobalOptions, id?: string): Promise<void> {
  const exercise = await chooseExercise(options, id);
  const { kata, workspace } = exercise;
  const isSkipped = await recordSkip(exercise);
  const next = currentKata(workspace.pack, await workspace.progress.read());
  await report(options, { kata: kata.id, status: isSkipped ? 'skipped' : 'done', next: next?.id ?? null }, () =>
    [
      isSkipped
        ? `Skipped ${kata.id}. Come back to it with "kata start ${kata.id}".`
        : `${kata.id} is done, and stays so.`,
      ...(next ? [`Next is ${next.id}: run "kata start".`] : []),
    ].join('\n'),
  );
}
