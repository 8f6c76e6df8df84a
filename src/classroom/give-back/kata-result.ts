import type { Files } from '../../kata/kata.js';
import { PROGRAM_FILE } from '../../kata/kata.js';
import { programOf } from '../../kata/markers.js';
import type { TestResult, Verdict } from '../../runner/verdict.js';
import { printable, shorten } from '../../support/text.js';
import type { KataScore } from '../score/kata-scores.js';
import { explainCredit } from './credit.js';

// Every page and file about a student's work is made from this, so what is hidden is left out in one place.

const MAX_ANSWER_SHOWN = 1000;
const MAX_CODE_SHOWN = 100_000;

export interface Finding {
  file: string;
  line: number;
  label: string;
  message: string;
  /** A warning, or a violation that was worked out from types. */
  isDoubtful: boolean;
}

export interface KataResult {
  id: string;
  title: string;
  score: number;
  maxScore: number;
  isHandedIn: boolean;
  /** The student's files, or the program of a quiz. */
  files: Files;
  answer?: string;
  findings: Finding[];
  tests: (Pick<TestResult, 'name' | 'hidden' | 'status'> & { detail?: string })[];
  /** About the attempt as a whole. */
  messages: string[];
  /** How the tests became points. */
  credit?: string;
  output: string;
}

/** Unless `showHidden`, a hidden test gives only its name and result, and a quiz does not give its answer. */
export function resultOf(kataScore: KataScore, showHidden: boolean): KataResult {
  const { kata, score, maxScore, attempt } = kataScore;
  const empty = { files: {}, findings: [], tests: [], messages: [], output: '' };
  const known = { id: kata.id, title: kata.title, score, maxScore, isHandedIn: attempt !== undefined, ...empty };
  if (!attempt) return known;
  const { work, verdict, misconception } = attempt;
  if (typeof work === 'string') {
    const result = verdict.status === 'passed' ? 'Right.' : `Wrong.${showHidden ? ` ${verdict.message ?? ''}` : ''}`;
    const answer = printable(shorten(work.trim(), MAX_ANSWER_SHOWN));
    return { ...known, files: { [PROGRAM_FILE]: programOf(kata) }, answer, messages: [printable(result)] };
  }
  const credit = explainCredit(kataScore);
  const messages = [
    verdict.tests.length === 0 && verdict.message,
    showHidden && misconception && `Likely cause: ${misconception}`,
  ];
  return {
    ...known,
    files: Object.fromEntries(
      Object.entries(work).map(([name, source]) => [printable(name), printable(shorten(source, MAX_CODE_SHOWN))]),
    ),
    findings: findingsOf(verdict),
    tests: verdict.tests.map((test) => {
      const detail = test.hidden && !showHidden ? '' : printable(detailOf(test));
      return { name: printable(test.name), hidden: test.hidden, status: test.status, ...(detail && { detail }) };
    }),
    messages: messages.flatMap((message) => (message ? printable(message) : [])),
    ...(credit && { credit }),
    output: printable(verdict.output.trimEnd()),
  };
}

function findingsOf({ diagnostics, violations, warnings }: Verdict): Finding[] {
  const causes = diagnostics.filter(({ cascade }) => !cascade);
  return [
    ...(causes.length > 0 ? causes : diagnostics).map((each) => ({
      ...each,
      message: [each.message, each.advice].filter(Boolean).join('\n'),
      label: `Compile error (TS${each.code})`,
      isDoubtful: false,
    })),
    ...violations.map((each) => ({
      ...each,
      label: `Breaks the rule "${each.rule}"${each.inferred ? ' (inferred from types)' : ''}`,
      isDoubtful: each.inferred === true,
    })),
    ...warnings.map((each) => ({ ...each, label: 'Warning (costs nothing)', isDoubtful: true })),
  ].map(({ file, line, label, message, isDoubtful }) => ({
    file: printable(file),
    line,
    label,
    message: printable(message),
    isDoubtful,
  }));
}

function detailOf({ message, call, expected, received, at, file, line }: TestResult): string {
  const lines = [
    message,
    call && `Call: ${call}`,
    expected !== undefined && `Expected: ${expected}\nReceived: ${received}`,
    line && `Thrown at ${file ? `${file}:` : 'line '}${line}`,
    at && `At ${at.file}:${at.line}: ${at.text.trim()}`,
  ];
  return lines.filter(Boolean).join('\n');
}
