import { join } from 'node:path';
import { isQuiz } from '../kinds/kinds.js';
import { rounded, sum } from '../support/numbers.js';
import { plural, printable } from '../support/text.js';
import { type Assignment, loadAssignment } from './assignment.js';
import { collectOne } from './collect/collect.js';
import { readMetadata, type Submitted } from './collect/gradescope-metadata.js';
import { describeMark } from './give-back/feedback.js';
import { type KataScore, scoreAll } from './score/kata-scores.js';

/** The content of results.json for the submission in a folder laid out like /autograder. */
export async function gradescopeResults(root: string): Promise<object> {
  const assignment = await loadAssignment(join(root, 'source', 'assignment.yaml'));
  const submitted = readMetadata(join(root, 'submission_metadata.json'), assignment);
  const { work, typed, notes } = await collectOne(join(root, 'submission'), assignment);
  // One lane: the container has half a core, whatever it reports.
  const [marks = []] = await scoreAll(assignment, [{ work, variantId: typed.id ?? '' }], { lanes: 1 });
  const rawScore = rounded(sum(marks.map(({ score }) => score)));
  const own = rounded(rawScore - rounded(rawScore * submitted.lateness.penaltyShare));
  const kept = keptScore(own, submitted, assignment);
  const byHand = rounded(sum(assignment.rubric.map(({ points }) => points)));
  const isWithheld = assignment.hiddenResults !== 'visible';
  const output = [
    work.size === 0 && 'No work for this assignment was found. Run "kata submit", and upload the file that it writes.',
    ...notes,
    ...marks.map(({ note, isUnjudged }) => (isUnjudged || !isWithheld) && note),
    ...submitted.warnings,
    ...submitted.lateness.notes,
    kept.why,
    marks.some(({ kata }) => isQuiz(kata)) && 'Quiz marks and the total are shown when grades are published.',
    isWithheld &&
      `Hidden tests and scores are shown ${assignment.hiddenResults === 'after_due_date' ? 'after the deadline' : 'when grades are published'}.`,
    byHand > 0 && `${plural(byHand, 'more point is', 'more points are')} marked by hand.`,
  ];
  return {
    score: kept.score,
    output: printable(output.filter(Boolean).join('\n')),
    // The default format is HTML, which would eat `Array<T>`.
    output_format: 'text',
    test_output_format: 'text',
    test_name_format: 'text',
    visibility: 'visible',
    stdout_visibility: 'hidden',
    tests: marks.flatMap((mark, index) => testsFor(mark, String(index + 1), assignment)),
  };
}

/** Gradescope counts the latest submission, so an earlier score that should stand has to be given again. */
function keptScore(
  own: number,
  { lateness, earlier }: Submitted,
  assignment: Assignment,
): { score: number; why?: string } {
  if (assignment.attempts === 'best') {
    // Said always: that this one is worse would tell of hidden tests.
    return { score: Math.max(own, ...earlier), why: 'The best of your submissions counts.' };
  }
  const last = earlier.at(-1);
  if (lateness.penaltyShare < 1 || last === undefined) return { score: own };
  return { score: last, why: 'This submission is too late to earn anything, so your earlier score stands.' };
}

function testsFor(mark: KataScore, number: string, { hiddenResults }: Assignment): object[] {
  const { kata, attempt } = mark;
  const name = `${kata.title} (${kata.id})`;
  const scored = {
    name,
    number,
    score: mark.score,
    max_score: mark.maxScore,
    status: attempt?.verdict.status ?? 'failed',
    output: printable(describeMark(mark, false)),
    // A quiz that is marked at once can be solved by submitting guesses.
    visibility: isQuiz(kata) ? 'after_published' : hiddenResults,
  };
  if (isQuiz(kata) || hiddenResults === 'visible') return [scored];
  const { passes, output } = visiblePart(mark);
  const status = passes ? 'passed' : 'failed';
  return [{ name: `${name}: visible tests`, number: `${number}.0`, status, output, visibility: 'visible' }, scored];
}

/** No more than the student sees on their own machine. */
function visiblePart({ attempt }: KataScore): { passes: boolean; output: string } {
  if (!attempt) return { passes: false, output: 'Nothing was handed in.' };
  const { diagnostics, violations, tests } = attempt.verdict;
  const shown = tests.filter(({ hidden }) => !hidden);
  const faults = [...diagnostics, ...violations].filter(({ file }) => Object.hasOwn(Object(attempt.work), file));
  const lines = [
    ...faults.map(({ file, line, message }) => `${file}:${line}: ${message}`),
    ...shown.map(({ name, status, message, at }) =>
      [`${status} ${name}`, message, at && `At ${at.file}:${at.line}: ${at.text}`].filter(Boolean).join('\n    '),
    ),
  ];
  const passes = faults.length === 0 && shown.every(({ status }) => status !== 'failed');
  return { passes, output: printable(lines.join('\n') || 'It compiles.') };
}
