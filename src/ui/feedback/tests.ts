import { diffLines } from 'diff';
import type { Files } from '../../kata/kata.js';
import type { TestResult, Verdict } from '../../runner/verdict.js';
import { plural, printable, shorten } from '../../support/text.js';
import { codeFrame, codeLine } from '../code.js';
import { color, indent, paragraphs, symbols } from '../style.js';
import { hang, wrap } from '../wrap.js';
import { clip, heading, lineName, prose, rows, withoutDetours } from './text.js';

const OTHER_TESTS_NAMED = 12;
const OTHER_OUTPUTS_SHOWN = 3;
const DIFF_CONTEXT = 2;

const titleOf = ({ name, hidden }: TestResult): string => `${name}${hidden ? ' (hidden test)' : ''}`;
const printed = (output: string): string => prose(clip(output.trimEnd()));

/** What was tried, what came of it, and then where. */
export function renderTest(test: TestResult, files: Files): string {
  const { message = '', call, expected, received, at, file, line, output } = test;
  const isCompared = expected !== undefined && received !== undefined && expected !== received;
  const said = withoutDetours(message)
    .replace(/^AssertionError: /, '')
    .replace(/ \/\/ Object\.is equality$/, '');
  // After the two values, the message of a plain equality only repeats them.
  const isRepeat =
    isCompared && /^expected (?!.* not ).* to (be|(deeply |strictly )?equal) (?!close |an? )[^\n]*$/.test(said);
  return rows(
    heading(titleOf(test)),
    call && hang('  Call:     ', printable(shorten(call, 500))),
    isCompared && renderComparison(expected, received),
    said && !isRepeat && prose(clip(said)),
    line !== undefined &&
      rows(
        color.dim(prose(`Thrown on ${lineName({ file, line }, files)}:`)),
        codeFrame(files[file ?? ''] ?? '', { line }),
      ),
    at && rows(color.dim(prose(`In ${at.file}:`)), codeLine(at.text.trim(), at.line)),
    output && rows(color.bold('  Your code printed'), hang('    ', printable(clip(output.trimEnd())))),
  );
}

/** What was printed outside the test that is `shown`, each part under the name of its test. */
export function renderOutput({ tests, output }: Verdict, shown: TestResult | undefined): string {
  const printing = tests.filter((test) => test.output);
  const outside = printing.reduce((rest, test) => rest.replace(test.output ?? '', ''), output);
  const others = printing.filter((test) => test !== shown);
  const unshown = others.length - OTHER_OUTPUTS_SHOWN;
  return paragraphs(
    outside.trim() && rows(color.bold('Your code printed'), printed(outside)),
    ...others
      .slice(0, OTHER_OUTPUTS_SHOWN)
      .map((test) =>
        rows(wrap(`${color.bold('Your code printed')} in: ${printable(titleOf(test))}`), printed(test.output ?? '')),
      ),
    unshown > 0 && color.dim(`It also printed in ${plural(unshown, 'other test')}.`),
  );
}

function renderComparison(expected: string, received: string): string {
  // What a value must not be has no lines to set against it.
  if (!`${expected}${received}`.includes('\n') || /^(anything but|not to) /.test(expected)) {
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
  const shown = changes.flatMap(({ text, mark }, index) => {
    const paint = mark === '+' ? color.red : mark === '-' ? color.green : color.dim;
    if (isNear(index)) return [paint(`${mark} ${printable(shorten(text, 200))}`)];
    return index === 0 || isNear(index - 1) ? [color.dim('  ...')] : [];
  });
  return wrap(indent(`${color.green('- Expected')}  ${color.red('+ Received')}\n${clip(shown.join('\n'))}`));
}

export function renderOtherTests(tests: TestResult[]): string {
  const named = tests
    .slice(0, OTHER_TESTS_NAMED)
    .map((test) => hang(color.red(`  ${symbols.fail} `), printable(titleOf(test))));
  const unnamed = tests.length - named.length;
  return [color.bold('Also failing'), ...named, ...(unnamed > 0 ? [`  and ${unnamed} more`] : [])].join('\n');
}
