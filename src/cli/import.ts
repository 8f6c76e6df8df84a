import { importCollection } from '../authoring/import/import.js';
import { displayPath } from '../support/paths.js';
import { plural, printable } from '../support/text.js';
import { progressBar, report } from '../ui/output.js';
import type { GlobalOptions } from './context.js';

export async function run(options: GlobalOptions & { out: string }, source: string, checkout: string): Promise<void> {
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
