import { isQuiz } from '../../kinds/kinds.js';
import type { TestResult } from '../../runner/verdict.js';
import { printable, shorten } from '../../support/text.js';
import type { Assignment } from '../assignment.js';
import type { Grade } from '../score/grades.js';
import type { KataScore } from '../score/kata-scores.js';

const indented = (text: string): string => text.replace(/^/gm, '    ');
const MAX_ANSWER_SHOWN = 1000;

/** What a student may read about one kata. Unless `showHidden`, a hidden test gives only its name and result. */
export function describeMark({ kata, attempt }: KataScore, showHidden: boolean): string {
  if (!attempt) return 'Nothing was handed in.';
  const { text, verdict, misconception } = attempt;
  if (isQuiz(kata)) {
    const result = verdict.status === 'passed' ? 'Right.' : `Wrong.${showHidden ? ` ${verdict.message}` : ''}`;
    return `${result} The answer given:\n${indented(shorten(text.trim(), MAX_ANSWER_SHOWN))}`;
  }
  return [
    ...verdict.diagnostics.map(({ line, code, message }) => `Compile error on line ${line} (TS${code}): ${message}`),
    ...verdict.violations.map(({ line, rule, message }) => `Line ${line} breaks the rule "${rule}": ${message}`),
    ...verdict.tests.map((test) => describeTest(test, showHidden)),
    verdict.tests.length === 0 && verdict.message,
    showHidden && misconception && `Likely cause: ${misconception}`,
    verdict.output && `Printed during the visible tests:\n${indented(verdict.output.trimEnd())}`,
  ]
    .filter(Boolean)
    .join('\n');
}

function describeTest({ name, hidden, status, message, expected, received }: TestResult, showHidden: boolean): string {
  const title = `${status === 'failed' ? 'FAILED ' : status.padEnd(7)} ${name}${hidden ? ' (hidden)' : ''}`;
  if (message === undefined || (hidden && !showHidden)) return title;
  return `${title}\n${indented(expected === undefined ? message : `${message}\nExpected: ${expected}\nReceived: ${received}`)}`;
}

export function feedbackText({ title, maxScore }: Assignment, grade: Grade, showHidden: boolean): string {
  const { student, status, score, rawScore, penalty, adjustment, remarks, marks } = grade;
  const summary = [
    title,
    `${student.name} (${student.id})`,
    `Score: ${score} of ${maxScore}`,
    (penalty !== 0 || adjustment !== 0) && `Raw score ${rawScore}, late penalty ${penalty}, adjustment ${adjustment}.`,
    status === 'missing' && 'Nothing was handed in.',
    ...(student.handin?.notes ?? []),
    ...remarks,
  ];
  const katas =
    status === 'graded'
      ? marks.map(
          (mark) =>
            `== ${mark.kata.title} (${mark.kata.id}): ${mark.score} of ${mark.maxScore}\n${describeMark(mark, showHidden)}`,
        )
      : [];
  return printable(`${[summary.filter(Boolean).join('\n'), ...katas].join('\n\n')}\n`);
}
