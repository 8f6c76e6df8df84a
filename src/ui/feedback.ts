import type { Files } from '../kata/kata.js';
import {
  type Advice,
  countedTests,
  type Diagnostic,
  failedTests,
  isClean,
  type Place,
  type Verdict,
} from '../runner/verdict.js';
import { plural, printable } from '../support/text.js';
import { renderAdvice, renderDiagnostic, renderType, renderViolation, renderWarning } from './feedback/places.js';
import { renderOtherTests, renderOutput, renderTest } from './feedback/tests.js';
import { color, paragraphs } from './style.js';
import { hang, wrap } from './wrap.js';

const PROBLEMS_IN_DETAIL = 3;
const NO_MODULE = 2307;

const causesOf = ({ diagnostics }: Verdict): Diagnostic[] => diagnostics.filter(({ cascade }) => !cascade);

const isSameLine = (a: Place, b: Place): boolean => a.file === b.file && a.line === b.line;
const isSamePlace = (a: Place, b: Place): boolean => isSameLine(a, b) && a.column === b.column;

/** One entry for a place, and each corrected line once. */
function withoutRepeats(advice: Advice[]): Advice[] {
  return advice
    .filter((each, index) => advice.findIndex((other) => isSamePlace(other, each)) === index)
    .map(({ fix, ...each }, index, all) => {
      const isShown = all.slice(0, index).some((other) => isSameLine(other, each) && other.fix === fix);
      return fix === undefined || isShown ? each : { ...each, fix };
    });
}

/** One line that sums up a verdict. */
export function summaryOf(verdict: Verdict): string {
  const { diagnostics, violations } = verdict;
  const counted = countedTests(verdict).length;
  if (diagnostics.length > 0) return plural(causesOf(verdict).length, 'compile error');
  if (violations.length > 0) return plural(violations.length, 'broken rule');
  return counted === 0
    ? 'No test ran'
    : `${counted - failedTests(verdict).length} of ${plural(counted, 'test')} passed`;
}

/** What to fix first, then the rest in brief. Of a pass, only the types asked for, warnings and what was printed. */
export function renderFeedback(verdict: Verdict, files: Files, misconception?: string): string {
  const { violations, warnings, types = [] } = verdict;
  const advice = withoutRepeats(verdict.advice);
  const problems = [
    ...causesOf(verdict).map((diagnostic) => {
      const own = takeAdvice(advice, diagnostic);
      return () => renderDiagnostic(diagnostic, own, files);
    }),
    ...violations
      .filter((each, index) => violations.findIndex((other) => isSamePlace(other, each)) === index)
      // A path that the compiler cannot find also breaks the rule on imports, and is one mistake.
      .filter((each) => !verdict.diagnostics.some((other) => other.code === NO_MODULE && isSameLine(other, each)))
      .map((violation) => {
        const index = advice.findIndex((each) => isSamePlace(each, violation));
        const [own] = index < 0 ? [] : advice.splice(index, 1);
        return () => renderViolation(violation, own, files);
      }),
  ];
  const [first, ...others] = isClean(verdict) ? failedTests(verdict) : [];
  // A limit that another test ran into would read as the cause of this one's failure.
  const isOfTest = verdict.limit !== undefined && [first, ...others].some((test) => test?.limit === verdict.limit);
  return paragraphs(
    ...firstFew(problems, (render) => render()),
    first && renderTest(first, files),
    ...firstFew(advice, (each) => renderAdvice(each, files)),
    // Advice comes from the code itself, so it outranks a guess from which tests fail.
    first && advice.length === 0 && misconception && hang(color.yellow('Likely cause: '), printable(misconception)),
    !isOfTest && verdict.message && wrap(color.yellow(printable(verdict.message))),
    ...types.map((query) => renderType(query, files)),
    others.length > 0 && renderOtherTests(others),
    ...firstFew(warnings, (warning) => renderWarning(warning, files)),
    renderOutput(verdict, first),
  );
}

/** Removes and gives the entry that is about this error. Both lists are in the same order. */
function takeAdvice(advice: Advice[], diagnostic: Diagnostic): Advice | undefined {
  const index = advice.findIndex(({ file, message }) => file === diagnostic.file && message === diagnostic.advice);
  return index < 0 ? undefined : advice.splice(index, 1)[0];
}

function firstFew<Item>(items: Item[], render: (item: Item) => string): string[] {
  const rest = items.length - PROBLEMS_IN_DETAIL;
  return [
    ...items.slice(0, PROBLEMS_IN_DETAIL).map(render),
    ...(rest > 0 ? [color.dim(`${rest} more after these.`)] : []),
  ];
}
