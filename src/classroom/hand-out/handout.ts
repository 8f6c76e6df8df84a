import type { Judge } from '../../judge/judge.js';
import { solutionOf, starterOf } from '../../kata/attempt.js';
import { inFolder } from '../../kata/folder.js';
import type { Kata, KataFiles, Manifest } from '../../kata/kata.js';
import { programOf } from '../../kata/markers.js';
import { MANIFEST_FILE } from '../../kata/source.js';
import { isQuiz, kindOf } from '../../kinds/kinds.js';
import { kataFiles, manifestYaml, numbered, packageFiles } from '../../pack/write.js';
import { mapValues } from '../../support/lists.js';
import { makeZip } from '../../support/make-zip.js';
import { plural } from '../../support/text.js';
import { formatTime } from '../../support/times.js';
import type { Assignment } from '../assignment.js';
import { headerComment } from '../collect/submission-file.js';
import type { Criterion } from '../mark/sheet.js';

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
    ...Object.entries(packageFiles(katas)),
  ];
}

export async function buildHandout(assignment: Assignment, judge: Judge): Promise<Uint8Array> {
  const { id, items, variants, due, zone } = assignment;
  const points = Object.fromEntries(items.map((item) => [item.kata.id, item.points]));
  const handout = { id, ...(due && { due: formatTime(due, zone) }), variants, points };
  const katas: Kata[] = [];
  for (const { kata } of items) katas.push(await forStudents(kata, assignment, judge));
  return makeZip([
    ...packOf(assignment, katas, { assignment: handout }),
    ['README.txt', instructions(assignment, handout.due)],
  ]);
}

/** Any example implementation of such a kata would give away the other's solution. */
export function testsAssignedCode({ files }: Kata, { items }: Assignment): boolean {
  const subject = Object.values(files.implementations?.subject ?? {});
  return items.some(({ kata }) =>
    Object.entries(isQuiz(kata) ? {} : (solutionOf(kata) ?? {})).some(
      ([name, text]) => subject.includes(text) && text !== starterOf(kata)[name],
    ),
  );
}

async function forStudents(kata: Kata, assignment: Assignment, judge: Judge): Promise<Kata> {
  const files = await kindOf(kata).handOut(kata, judge);
  if (testsAssignedCode(kata, assignment)) files.implementations = { subject: undefined, right: {}, wrong: {} };
  const criteria = assignment.rubric.filter((criterion) => (criterion.kata ?? kata.id) === kata.id);
  const lines = criteria.map((each) => `- ${pointsFor(each)}${each.kata ? '' : ', for the whole assignment'}`);
  const isShown = criteria.length > 0 && (!isQuiz(kata) || criteria.some((each) => each.kata));
  return {
    ...kata,
    task: isShown ? `${kata.task}\n\nMarked by hand:\n\n${lines.join('\n')}` : kata.task,
    hints: assignment.hints ? kata.hints : [],
    explanation: undefined,
    inJava: undefined,
    files: isQuiz(kata)
      ? { ...files, ...(!assignment.variants && { main: programOf(kata) }) }
      : withHeaders(files, kata, assignment),
  };
}

function withHeaders(files: KataFiles, kata: Kata, { id }: Assignment): KataFiles {
  const { folders, main } = files;
  if (!folders) return { ...files, main: headerComment(id, kata.id) + main };
  const starter = mapValues(folders.starter, (text, name) => headerComment(id, kata.id, name) + text);
  return { ...files, folders: { ...folders, starter } };
}

const pointsFor = ({ title, points }: Criterion): string => `${title}: ${plural(points, 'point')}`;

function instructions({ title, items, rubric }: Assignment, due: string | undefined): string {
  const byHand = rubric.map((each) => `\n  ${pointsFor(each)}${each.kata ? ` (${each.kata})` : ''}`);
  return `${title}${due ? `\nDue ${due}` : ''}

${items.map(({ kata, points }) => `  ${kata.id}: ${points} points`).join('\n')}
${byHand.length > 0 ? `\nMarked by hand:${byHand.join('')}\n` : ''}
There is no need to unpack this zip.
Work on it:   kata start --pack handout.zip
Hand it in:   kata submit --name "Your Name" --id <your student id>
Then upload the .kata.json file that this writes.
`;
}
