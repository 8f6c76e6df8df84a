import type { Files } from '../kata/kata.js';
import type { OwnCodeRun } from '../practice/own-code.js';
import type { Run } from '../runner/run-file.js';
import { conclude, type Verdict } from '../runner/verdict.js';
import { printable } from '../support/text.js';
import { renderTest } from './feedback/tests.js';
import { renderFeedback, summaryOf } from './feedback.js';
import { color, failed, paragraphs, passed, section } from './style.js';
import { wrap } from './wrap.js';

const verdictOf = ({ status: _, thrown: _thrown, ...findings }: Run): Verdict => conclude('', findings);

/** What the program printed, as it printed it, and then all else. Only compile errors come before it. */
export function renderRun(run: Run, files: Files): string {
  const isPlain = run.tests.length === 0;
  const { message = '', ...place } = run.thrown ?? {};
  const ran = paragraphs(
    isPlain && printable(run.output.replace(/\n$/, '')),
    run.thrown && renderTest({ name: 'The program threw', hidden: false, status: 'failed', message, ...place }, files),
  );
  const feedback = renderFeedback(verdictOf(isPlain ? { ...run, output: '' } : run), files);
  if (run.diagnostics.length === 0) return paragraphs(ran, feedback);
  return paragraphs(feedback, ran && section('A type error does not stop a program, so it ran:', ran));
}

export function renderRunStatus(run: Run): string {
  const hasCounts = run.diagnostics.length + run.tests.length > 0;
  const ending = run.limit
    ? 'It was stopped'
    : run.thrown
      ? 'It threw'
      : `It ran${run.output ? '' : ', and printed nothing'}`;
  return (run.status === 'passed' ? passed : failed)(hasCounts ? summaryOf(verdictOf(run)) : ending);
}

export function renderOwnCodeRun({ kata, run, files }: OwnCodeRun): string {
  const title = wrap(`${color.bold(`Your tests on your own code for ${kata}`)} ${color.dim('(this does not count)')}`);
  if (run.diagnostics.length > 0)
    return `${title}\n${wrap(`They do not compile together. First run "kata check ${kata}".`)}`;
  const doubt = run.status === 'failed' ? '. The mistake may be in the test, or in your code.' : '';
  return paragraphs(`${title}\n${wrap(renderRunStatus(run) + doubt)}`, renderRun(run, files));
}
