import { diffLines } from 'diff';
import type { Files } from '../kata/kata.js';
import { RULE_REASONS } from '../runner/rules/reasons.js';
import {
  countedTests,
  type Diagnostic,
  failedTests,
  type TestResult,
  type Verdict,
  type Violation,
} from '../runner/verdict.js';
import { plural, printable, shorten } from '../support/text.js';
import { codeFrame } from './code.js';
import { color, indent, paragraphs, symbols } from './style.js';
import { hang, wrap } from './wrap.js';

const PROBLEMS_IN_DETAIL = 3;
const OTHER_TESTS_NAMED = 12;
const MAX_LINES = 30;
const DIFF_CONTEXT = 2;

const heading = (text: string): string => hang(color.red(`${symbols.fail} `), color.bold(printable(text)));
const prose = (text: string): string => hang('  ', printable(text));

/** One line that sums up a verdict. */
export function summaryOf(verdict: Verdict): string {
  const { diagnostics, violations } = verdict;
  const counted = countedTests(verdict).length;
  if (diagnostics.length > 0) return plural(diagnostics.length, 'compile error');
  if (violations.length > 0) return plural(violations.length, 'broken rule');
  return counted === 0
    ? 'No test ran'
    : `${counted - failedTests(verdict).length} of ${plural(counted, 'test')} passed`;
}

/** What to fix first, then the rest in brief. Of a pass, only what the code printed. */
export function renderFeedback(verdict: Verdict, files: Files, misconception?: string): string {
  const inFile = [
    ...verdict.diagnostics.map((diagnostic) => () => renderDiagnostic(diagnostic, files[diagnostic.file] ?? '')),
    ...verdict.violations.map((violation) => () => renderViolation(violation, files[violation.file] ?? '')),
  ];
  const [first, ...others] = failedTests(verdict);
  const isSaidByTest =
    verdict.tests.some(({ limit }) => limit) && inFile.length === 0 && first?.limit === verdict.limit;
  return paragraphs(
    ...inFile.slice(0, PROBLEMS_IN_DETAIL).map((render) => render()),
    inFile.length > PROBLEMS_IN_DETAIL && color.dim(`${inFile.length - PROBLEMS_IN_DETAIL} more after these.`),
    first && inFile.length === 0 && renderTest(first, files[first.file ?? ''] ?? ''),
    misconception && hang(color.yellow('Likely cause: '), printable(misconception)),
    inFile.length === 0 && others.length > 0 && renderOtherTests(others),
    !isSaidByTest && verdict.message && wrap(color.yellow(printable(verdict.message))),
    verdict.output && `${color.bold('Your code printed')}\n${prose(clip(verdict.output.trimEnd()))}`,
  );
}

function renderDiagnostic(diagnostic: Diagnostic, source: string): string {
  const advice = diagnostic.advice;
  return [
    heading(`Compile error on line ${diagnostic.line} (TS${diagnostic.code})`),
    codeFrame(source, diagnostic),
    prose(withoutDetours(diagnostic.message)),
    ...(advice ? [color.yellow(prose(advice))] : []),
  ].join('\n');
}

function renderViolation(violation: Violation, source: string): string {
  return [
    heading(`Line ${violation.line} breaks the rule "${violation.rule}"`),
    codeFrame(source, violation),
    prose(violation.message),
    color.yellow(prose(RULE_REASONS[violation.rule])),
  ].join('\n');
}

const titleOf = ({ name, hidden }: TestResult): string => `${name}${hidden ? ' (hidden test)' : ''}`;

function renderTest(test: TestResult, source: string): string {
  const { message = '', expected, received, line } = test;
  return [
    heading(titleOf(test)),
    prose(
      clip(
        withoutDetours(message)
          .replace(/^AssertionError: /, '')
          .replace(/ \/\/ Object\.is equality$/, ''),
      ),
    ),
    ...(expected !== undefined && received !== undefined ? [renderComparison(expected, received)] : []),
    ...(line ? [color.dim(`  Thrown on line ${line}:`), codeFrame(source, { line })] : []),
  ].join('\n');
}

function renderComparison(expected: string, received: string): string {
  if (!`${expected}${received}`.includes('\n')) {
    return [
      hang(color.green('  Expected: '), printable(shorten(expected, 500))),
      hang(color.red('  Received: '), printable(shorten(received, 500))),
    ].join('\n');
  }
  const changes = diffLines(`${expected}\n`, `${received}\n`).flatMap(({ value, added, removed }) =>
    value
      .slice(0, -1)
      .split('\n')
      .map((text) => ({ text, mark: added ? '+' : removed ? '-' : ' ' })),
  );
  const isNear = (index: number): boolean =>
    changes.slice(Math.max(0, index - DIFF_CONTEXT), index + DIFF_CONTEXT + 1).some(({ mark }) => mark !== ' ');
  const rows = changes.flatMap(({ text, mark }, index) => {
    const paint = mark === '+' ? color.red : mark === '-' ? color.green : color.dim;
    if (isNear(index)) return [paint(`${mark} ${printable(shorten(text, 200))}`)];
    return index === 0 || isNear(index - 1) ? [color.dim('  ...')] : [];
  });
  return wrap(indent(`${color.green('- Expected')}  ${color.red('+ Received')}\n${clip(rows.join('\n'))}`));
}

function renderOtherTests(tests: TestResult[]): string {
  const named = tests
    .slice(0, OTHER_TESTS_NAMED)
    .map((test) => hang(color.red(`  ${symbols.fail} `), printable(titleOf(test))));
  const unnamed = tests.length - named.length;
  return [color.bold('Also failing'), ...named, ...(unnamed > 0 ? [`  and ${unnamed} more`] : [])].join('\n');
}

function clip(text: string): string {
  const lines = shorten(text, 4000).split('\n');
  const hidden = text.split('\n').length - MAX_LINES;
  return hidden > 0 ? [...lines.slice(0, MAX_LINES), `(${plural(hidden, 'more line')})`].join('\n') : lines.join('\n');
}

/** The compiler explains a mismatch in ever deeper lines. The first says what is wrong, and the last why. */
function withoutDetours(message: string): string {
  return message.replace(/^( {2}\S.*\n)(?: {4,}.*\n)+ {6,}(?=\S.*$)/m, '$1    ... ');
}
