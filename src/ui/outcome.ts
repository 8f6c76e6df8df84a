import { type Attempt, filesOf, starterOf } from '../kata/attempt.js';
import type { Files, Kata } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import type { QuizTruth } from '../runner/tools.js';
import { isClean, type Verdict } from '../runner/verdict.js';
import { plural, printable } from '../support/text.js';
import { renderFeedback, summaryOf } from './feedback.js';
import { renderReasons, renderSolution } from './kata-view.js';
import { renderReference } from './reference-view.js';
import { color, failed, paragraphs, passed } from './style.js';
import { wrap } from './wrap.js';

export interface Outcome {
  kata: Kata;
  verdict: Verdict;
  attempt: Attempt;
  misconception?: string | undefined;
  isHandout?: boolean;
  truth?: QuizTruth;
}

const CODE_WORDING = {
  summary: summaryOf,
  toShow: (verdict: Verdict): Verdict => verdict,
  inHandout: 'The visible tests pass. Hidden tests are still to come: they run when your work is graded.',
};

/** Where the learner writes the tests, the verdict's own entries are trials: of correct code, which weigh 0, and of bugs. */
const TEST_WORDING: typeof CODE_WORDING = {
  summary(verdict) {
    const bugs = verdict.tests.filter(({ name }) => name.startsWith('catches bug'));
    if (!isClean(verdict) || verdict.tests.length === 0) return summaryOf(verdict);
    if (rejections(verdict).length > 0) return 'Your tests do not accept correct code';
    if (bugs.length === 0) return verdict.tests.length > 1 ? 'Your tests accept correct code' : 'Your tests compile';
    return `${bugs.filter(({ status }) => status === 'passed').length} of ${plural(bugs.length, 'bug')} caught`;
  },
  toShow(verdict) {
    const rejected = rejections(verdict).map((test) => {
      const [name = '', ...rest] = (test.message ?? '').split('\n');
      return { ...test, name, message: rest.join('\n') };
    });
    const distinct = rejected.filter(({ name }, index) => rejected.findIndex((each) => each.name === name) === index);
    const trials = verdict.tests.map((test) =>
      test.status === 'failed' ? { ...test, name: test.name.replace(/^catches/, 'Your tests miss') } : test,
    );
    // After a rejection no bug is tried.
    return { ...verdict, tests: (distinct.length > 0 ? distinct : trials).map((test) => ({ ...test, hidden: false })) };
  },
  inHandout: 'So far, so good. When your work is graded, your tests must accept correct code and catch hidden bugs.',
};

const rejections = ({ tests }: Verdict): Verdict['tests'] =>
  tests.filter(({ name, status }) => status === 'failed' && name.startsWith('accepts correct'));

const wordingOf = (kata: Kata): typeof CODE_WORDING => (kata.files.implementations ? TEST_WORDING : CODE_WORDING);

export function renderStatus(kata: Kata, verdict: Verdict): string {
  return (verdict.status === 'passed' ? passed : failed)(wordingOf(kata).summary(verdict));
}

/** The feedback on a failure, or the explanation after a pass. */
export function renderOutcomeBody({ kata, verdict, attempt, misconception, isHandout, truth }: Outcome): string {
  if (isQuiz(kata)) {
    if (verdict.status === 'passed') return paragraphs(passed('Right.'), renderSolution(kata, { truth }));
    return wrap(failed(`Not yet. ${printable(verdict.message ?? '')}`));
  }
  const [own, { toShow, inHandout }] = [filesOf(kata, attempt), wordingOf(kata)];
  const feedback = renderFeedback(toShow(verdict), own, misconception);
  if (verdict.status === 'failed') return paragraphs(renderMissing(kata, own), feedback);
  if (isHandout) return paragraphs(wrap(passed(inHandout)), feedback);
  const hasHidden = verdict.tests.some(({ hidden }) => hidden);
  return paragraphs(
    passed(hasHidden ? 'Passed.' : 'Passed. This kata has no hidden tests.'),
    feedback,
    renderReasons(kata),
  );
}

function renderMissing(kata: Kata, own: Files): string | false {
  const missing = Object.keys(starterOf(kata)).filter((name) => !Object.hasOwn(own, name));
  return (
    missing.length > 0 && color.yellow(wrap(printable(`Your work lacks ${missing.join(', ')}, which the starter has.`)))
  );
}

/** After a pass, the reference against the learner's own files. */
export function renderComparison({ kata, verdict, attempt, isHandout }: Outcome): string | false {
  return verdict.status === 'passed' && !isQuiz(kata) && !isHandout && renderReference(kata, filesOf(kata, attempt));
}

/** `more` stands between the feedback and the last line. */
export function renderOutcome(outcome: Outcome, more?: string): string {
  const { kata, verdict } = outcome;
  return paragraphs(
    renderOutcomeBody(outcome),
    renderComparison(outcome),
    more,
    !isQuiz(kata) && `${renderStatus(kata, verdict)} (${kata.id})`,
  );
}

export function renderOutcomes(outcomes: Pick<Outcome, 'kata' | 'verdict'>[], isHandout: boolean): string {
  const count = outcomes.filter(({ verdict }) => verdict.status === 'passed').length;
  const rows = outcomes.map(({ kata, verdict }) => {
    const { status, tests, message } = verdict;
    const summary = tests.length === 0 && message ? printable(message) : wordingOf(kata).summary(verdict);
    return (status === 'passed' ? passed : failed)(`${kata.id}: ${summary}`);
  });
  return paragraphs(
    rows.join('\n'),
    `${count} of ${plural(outcomes.length, 'code kata')} passed.${isHandout ? ' Hidden tests are still to come.' : ''}`,
  );
}
