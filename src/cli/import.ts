import { importCollection } from '../authoring/import/import.js';
import type { ProjectOptions } from '../authoring/import/project/project.js';
import { KataError } from '../support/errors.js';
import { displayPath } from '../support/paths.js';
import { plural, printable } from '../support/text.js';
import { progressBar, report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

type Options = GlobalOptions & Partial<ProjectOptions>;

export function run(options: Options, source: string, folder: string): Promise<void> {
  return source === 'project' ? fromProject(options, folder) : fromCollection(options, source, folder);
}

async function fromProject({ solution, ...options }: Options, starter: string): Promise<void> {
  if (solution === undefined) throw new KataError('Say where the solved project is, with --solution <folder>.');
  const result = await (await import('../authoring/import/project/project.js')).importProject(starter, {
    ...options,
    solution,
  });
  const where = displayPath(result.pack);
  await report(options, result, () =>
    printable(
      [
        ...result.notes.map(({ exercise, note }) => `${exercise}: ${note}`),
        `Made ${result.katas?.join(' and ')} in ${where}. The solution ${result.referencesPassing ? 'passes' : 'does not pass yet'}.`,
        `Next: kata verify "${where}"`,
      ].join('\n'),
    ),
  );
}

async function fromCollection(options: Options, source: string, checkout: string): Promise<void> {
  if (options.out === undefined) throw new KataError('Name the folder for the new pack, with --out <dir>.');
  const result = await importCollection(source, checkout, options.out, progressBar('Trying each kata'));
  const { pack, found, imported, startersFailing, references, referencesPassing, notes } = result;
  await report(options, result, () =>
    printable(
      [
        ...notes.map(({ exercise, note }) => `${exercise}: ${note}`),
        `Imported ${imported} of ${plural(found, 'exercise')}. ${startersFailing} of their starters fail, as they should.`,
        references > 0
          ? `${referencesPassing} of ${plural(references, 'reference')} pass.`
          : 'They come without references.',
        `Next: kata start --pack "${displayPath(pack)}"`,
      ].join('\n'),
    ),
  );
}
