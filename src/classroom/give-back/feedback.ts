import { SOLUTION_FILE } from '../../kata/kata.js';
import { rounded } from '../../support/numbers.js';
import { printable, whoIs } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import { lineOf } from '../mark/placing.js';
import { type Comment, type CriterionMark, startOf } from '../mark/sheet.js';
import type { Grade } from '../score/grades.js';
import type { KataScore } from '../score/kata-scores.js';
import { type KataResult, resultOf } from './kata-result.js';

const indented = (text: string): string => text.replace(/^/gm, '    ');

/** What a student may read about one kata. Unless `showHidden`, a hidden test gives only its name and result. */
export function describeMark(kataScore: KataScore, showHidden: boolean): string {
  return describeResult(resultOf(kataScore, showHidden));
}

export function describeResult({ isHandedIn, answer, findings, tests, messages, credit, output }: KataResult): string {
  if (!isHandedIn) return 'Nothing was handed in.';
  if (answer !== undefined) return `${messages.join(' ')} The answer given:\n${indented(answer)}`;
  return [
    credit,
    ...findings.map(({ label, file, line, message }) => `${label} ${placeName(file, line)}: ${message}`),
    ...tests.map(({ name, hidden, status, detail }) => {
      const title = `${status === 'failed' ? 'FAILED ' : status.padEnd(7)} ${name}${hidden ? ' (hidden)' : ''}`;
      return detail ? `${title}\n${indented(detail)}` : title;
    }),
    ...messages,
    output && `Printed during the visible tests:\n${indented(output)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

const placeName = (file: string, line: number): string =>
  file === SOLUTION_FILE ? `on line ${line}` : `in ${file}, line ${line}`;

/** The reason for a hold may name a marker or another student, so a student is told only that there is one. */
export function scoreLine({ maxScore }: Assignment, { score, held }: Grade): string {
  return `Score: ${score} of ${maxScore}${held.length > 0 ? ' so far. It is not final.' : ''}`;
}

/** How the score adds up, and what the student is told about the submission. */
export function explanationOf(grade: Grade): string[] {
  const { status, rawScore, penalty, adjustment, remarks, hand } = grade;
  const lines = [
    hand.criteria.length > 0 && `Katas ${rounded(rawScore - hand.total)}, rubric ${hand.total}.`,
    (penalty !== 0 || adjustment !== 0) && `Raw score ${rawScore}, late penalty ${penalty}, adjustment ${adjustment}.`,
    rawScore - penalty + adjustment < 0 && 'A score is never below 0.',
    status === 'missing' && 'Nothing was handed in.',
    ...remarks,
  ];
  return lines.flatMap((line) => (line ? printable(line) : []));
}

export function describePoints(mark: CriterionMark): string {
  const { criterion, points, fromComments } = mark;
  if (points === null) return `unmarked (${criterion.points} possible)`;
  const working = fromComments === 0 ? '' : ` (${startOf(mark)}, and ${withSign(fromComments)} from comments)`;
  return `${points} of ${criterion.points}${working}`;
}

const withSign = (points: number): string => (points > 0 ? `+${points}` : String(points));

/** Those that markers have not agreed on are held back. */
export const commentsOf = ({ hand }: Grade): Comment[] => hand.comments.filter(({ isDisputed }) => !isDisputed);

export function describeComment({ text, points, criterion }: Comment, { hand }: Grade): string {
  const title = hand.criteria.find((each) => each.criterion.id === criterion)?.criterion.title;
  return printable(points === 0 ? text : `${text} (${withSign(points)}${title ? `, ${title}` : ''})`);
}

/** The score, the rubric and the markers' comments: what goes in a platform's feedback box. */
export function feedbackSummary(assignment: Assignment, grade: Grade): string {
  const comments = commentsOf(grade).map((comment) => {
    const { kata, place } = comment.entry;
    const work = grade.marks.find((mark) => mark.kata.id === kata)?.attempt?.work;
    const line = typeof work === 'object' && lineOf(comment, work);
    const about = kata ? ` on ${kata}${place && line ? `, ${place.file}:${line}` : ''}` : '';
    return `Comment${about}: ${describeComment(comment, grade)}`;
  });
  const rubric = grade.hand.criteria.map((mark) => `${criterionName(mark)}: ${describePoints(mark)}`);
  return printable([scoreLine(assignment, grade), ...explanationOf(grade), ...rubric, ...comments].join('\n'));
}

export const criterionName = ({ criterion: { title, kata } }: CriterionMark): string =>
  kata ? `${title} (${kata})` : title;

export function feedbackText(assignment: Assignment, grade: Grade, results: KataResult[]): string {
  const katas = results.map(
    (result) => `== ${result.title} (${result.id}): ${result.score} of ${result.maxScore}\n${describeResult(result)}`,
  );
  const summary = `${assignment.title}\n${whoIs(grade.student)}\n${feedbackSummary(assignment, grade)}`;
  return printable(`${[summary, ...(grade.status === 'graded' ? katas : [])].join('\n\n')}\n`);
}
