import { type Attempt, filesOf } from '../kata/attempt.js';
import type { Kata } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import type { QuizTruth } from '../runner/tools.js';
import type { Verdict } from '../runner/verdict.js';
import { plural, printable } from '../support/text.js';
import { renderFeedback, summaryOf } from './feedback.js';
import { renderLesson } from './kata-view.js';
import { failed, paragraphs, passed } from './style.js';
import { HIDDEN_TESTS_TO_COME } from './wording.js';
import { wrap } from './wrap.js';

export interface Outcome {
  kata: Kata;
  verdict: Verdict;
  attempt: Attempt;
  misconception?: string | undefined;
  isHandout?: boolean;
  truth?: QuizTruth;
}

export function renderStatus(verdict: Verdict): string {
  return (verdict.status === 'passed' ? passed : failed)(summaryOf(verdict));
}

/** The feedback on a failure, or the lesson after a pass. */
export function renderOutcomeBody({ kata, verdict, attempt, misconception, isHandout, truth }: Outcome): string {
  if (isQuiz(kata)) {
    if (verdict.status === 'passed') return paragraphs(passed('Right.'), renderLesson(kata, truth));
    return wrap(failed(`Not yet. ${verdict.message}`));
  }
  const feedback = renderFeedback(verdict, filesOf(kata, attempt), misconception);
  if (verdict.status === 'failed') return feedback;
  if (isHandout) return paragraphs(wrap(passed(HIDDEN_TESTS_TO_COME)), feedback);
  const hasHidden = verdict.tests.some(({ hidden }) => hidden);
  return paragraphs(
    passed(hasHidden ? 'Passed.' : 'Passed. This kata has no hidden tests.'),
    feedback,
    renderLesson(kata, undefined, true),
  );
}

export function renderOutcome(outcome: Outcome): string {
  const { kata, verdict } = outcome;
  return paragraphs(renderOutcomeBody(outcome), !isQuiz(kata) && `${renderStatus(verdict)} (${kata.id})`);
}

export function renderOutcomes(verdicts: Verdict[], isHandout: boolean): string {
  const count = verdicts.filter(({ status }) => status === 'passed').length;
  const row = (verdict: Verdict): string =>
    (verdict.status === 'passed' ? passed : failed)(
      `${verdict.kata}: ${verdict.tests.length === 0 && verdict.message ? printable(verdict.message) : summaryOf(verdict)}`,
    );
  return paragraphs(
    verdicts.map(row).join('\n'),
    `${count} of ${plural(verdicts.length, 'code kata')} passed.${isHandout ? ' Hidden tests are still to come.' : ''}`,
  );
}
