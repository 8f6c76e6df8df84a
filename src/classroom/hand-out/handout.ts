import { inFolder } from '../../kata/folder.js';
import type { Kata, Manifest } from '../../kata/kata.js';
import { programOf } from '../../kata/markers.js';
import { MANIFEST_FILE } from '../../kata/source.js';
import { isQuiz } from '../../kinds/kinds.js';
import { kataFiles, manifestYaml, numbered } from '../../pack/write.js';
import { makeZip } from '../../support/make-zip.js';
import { formatTime } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { headerComment } from '../collect/submission-file.js';

/** Katas as a pack of one track, which is named after the assignment. */
export function packOf(
  { id, title }: Assignment,
  katas: Kata[],
  extra: Partial<Manifest> = {},
): [string, string | Uint8Array][] {
  return [
    [MANIFEST_FILE, manifestYaml({ title, tracks: [{ id, title }], ...extra })],
    ...katas.flatMap((kata, index) =>
      Object.entries(inFolder(`${id}/${numbered(index + 1, kata.id)}`, kataFiles(kata))),
    ),
  ];
}

export function buildHandout(assignment: Assignment): Uint8Array {
  const { id, items, variants, due, zone } = assignment;
  const points = Object.fromEntries(items.map((item) => [item.kata.id, item.points]));
  const handout = { id, ...(due && { due: formatTime(due, zone) }), variants, points };
  const katas = items.map(({ kata }) => withoutSecrets(kata, assignment));
  return makeZip([
    ...packOf(assignment, katas, { assignment: handout }),
    ['README.txt', instructions(assignment, handout.due)],
  ]);
}

function withoutSecrets(kata: Kata, { id, variants, hints }: Assignment): Kata {
  const { main, tests, given } = kata.files;
  const shown = !isQuiz(kata) ? headerComment(id, kata.id) + main : variants ? main : programOf(kata);
  return {
    ...kata,
    hints: hints ? kata.hints : [],
    explanation: undefined,
    inJava: undefined,
    files: { main: shown, reference: undefined, tests: tests.filter(({ hidden }) => !hidden), given, wrong: {} },
  };
}

function instructions({ title, items }: Assignment, due: string | undefined): string {
  return `${title}${due ? `\nDue ${due}` : ''}

${items.map(({ kata, points }) => `  ${kata.id}: ${points} points`).join('\n')}

There is no need to unpack this zip.
Work on it:   kata start --pack handout.zip
Hand it in:   kata submit --name "Your Name" --id <your student id>
Then upload the .kata.json file that this writes.
`;
}
