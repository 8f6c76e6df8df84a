import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { verifyKatas } from '../authoring/verify.js';
import { type Assignment, loadAssignment } from '../classroom/assignment.js';
import { buildAutograder } from '../classroom/hand-out/autograder.js';
import { buildHandout, testsAssignedCode } from '../classroom/hand-out/handout.js';
import { withJudge } from '../judge/judge.js';
import { IMPORTED_PROJECT } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { writeWithFolders } from '../support/files.js';
import { builtInPackPath } from '../support/install.js';
import { rounded, sum } from '../support/numbers.js';
import { displayPath } from '../support/paths.js';
import { plural, printable } from '../support/text.js';
import { notify, progressBar, report } from '../ui/output.js';
import { renderVerification } from '../ui/verification.js';
import type { GlobalOptions } from './context.js';

export async function run(options: GlobalOptions & { out: string }, path: string): Promise<boolean> {
  if (!existsSync(path)) await (await import('./assignment-interview.js')).interview(options, path);
  const assignment = await loadAssignment(path);
  const { items, pack, written, zone } = assignment;
  const katas = items.map(({ kata }) => kata);
  const verification = await verifyKatas(katas, { onProgress: progressBar('Verifying') });
  if (!verification.ok) {
    await report(options, verification, () => `${renderVerification(verification)}\nNothing was written.`);
    return false;
  }

  const warnings = [
    pack.location === builtInPackPath &&
      'The solutions and hidden tests of the built-in katas are public. For marks that count, write your own pack.',
    katas.some(({ imported }) => imported && !imported.startsWith(IMPORTED_PROJECT)) &&
      'Imported katas have public solutions, and may have no hidden tests.',
    katas.some(isQuiz) && "A student can run a quiz's program to find its answer.",
    ...katas.map(
      (kata) =>
        testsAssignedCode(kata, assignment) &&
        `${kata.id} tests code that students also write, so the handout has no implementation of it: their tests compile there, and run when graded.`,
    ),
    written.due && !written.timezone && `"due" has no "timezone", so this machine's is used: ${zone}.`,
  ].flatMap((warning) => warning || []);
  for (const warning of warnings) notify(`warning: ${warning}`);

  const [handout, gradescope] = [resolve(options.out, 'handout.zip'), resolve(options.out, 'gradescope.zip')];
  writeWithFolders(handout, await withJudge((judge) => buildHandout(assignment, judge)));
  writeWithFolders(gradescope, buildAutograder(assignment));
  await report(options, { ...verification, assignment: assignment.id, handout, gradescope, warnings }, () =>
    printable(
      [
        `${assignment.title}: ${plural(katas.length, 'kata')} verified, ${plural(assignment.maxScore, 'point')}.`,
        `For students:    ${displayPath(handout)}`,
        `For Gradescope:  ${displayPath(gradescope)} (holds the hidden tests)`,
        ...gradescopeSetup(assignment),
        'Students run:    kata start --pack handout.zip',
      ].join('\n'),
    ),
  );
  return true;
}

/** An autograder cannot give the points that a person marks. */
function gradescopeSetup({ items, rubric }: Assignment): string[] {
  if (rubric.length === 0) return [];
  const automatic = rounded(sum(items.map(({ points }) => points)));
  return [
    `  There, set the autograder's points to ${automatic}, enable manual grading, and add to the outline:`,
    ...rubric.map(({ title, kata, points }) => `    ${title}${kata ? ` (${kata})` : ''}: ${plural(points, 'point')}`),
  ];
}
