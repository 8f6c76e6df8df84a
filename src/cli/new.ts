import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createKata, idProblem, type NewKata, tracksIn } from '../authoring/new.js';
import { MANIFEST_FILE } from '../kata/source.js';
import { KIND_NAMES, KINDS } from '../kinds/kinds.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { printable, slug, titleFrom } from '../support/text.js';
import { isInteractive, report } from '../ui/output.js';
import { askOne, askText } from '../ui/prompts.js';
import type { GlobalOptions } from './context.js';

const KIND_CHOICES = KIND_NAMES.map((value) => ({ value, name: `${value}: ${KINDS[value].summary}` }));

export async function run(options: GlobalOptions & Partial<NewKata>, pack?: string): Promise<void> {
  const asks = isInteractive(options) && options.id === undefined && options.title === undefined;
  const root =
    pack ??
    options.pack ??
    (existsSync(MANIFEST_FILE) ? '.' : asks && (await askText('Folder of the pack', 'my-pack')));
  if (!root) throw new KataError('There is no pack here. Name its folder: kata new my-pack --id first-steps');

  const usualTrack = tracksIn(root).at(-1)?.id ?? 'basics';
  const kind = options.kind ?? (asks ? await askOne('Kind of kata', KIND_CHOICES) : 'code');
  const title = options.title?.trim() || (asks ? await askText('Title') : titleFrom(options.id ?? 'first-steps'));
  const id = options.id ?? (asks ? await askText('Id', slug(title), idProblem) : slug(title));
  const track = options.track ?? (asks ? await askText('Track', usualTrack, idProblem) : usualTrack);
  const levels = [1, 2, 3, 4, 5].map((value) => ({ value, name: String(value) }));
  const difficulty = options.difficulty ?? (asks ? await askOne('Difficulty', levels) : 1);

  const created = await createKata(root, { id, track, title, kind, difficulty });
  const where = displayPath(created.pack);
  await report(options, created, () =>
    printable(
      [
        `${created.isNewPack ? `Started the pack ${where} with` : 'Added'} the ${kind} kata "${id}":`,
        ...created.files.map((file) => `  ${join(where, file)}`),
        `Write over the example while this runs: kata verify "${where}" --watch`,
      ].join('\n'),
    ),
  );
}
