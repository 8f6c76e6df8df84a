import { plural } from '../support/text.js';
import { canonicalLines, formMistake } from './answer-form.js';

export const DOES_NOT_COMPILE = 'does not compile';

// Nobody can predict the stack of a printed error.
const STACK_FRAME = /^ {4,}at .*:\d+\)?$/gm;

/** Node 20 prints a symbol key as `[Symbol(id)]: 1`, and later ones as `Symbol(id): 1`. */
export function withPlainSymbolKeys(output: string): string {
  return output.replace(/\[\s*(Symbol\([^()\n]*\))\s*\](?=\s*:)/g, '$1');
}

/** Why a prediction is wrong, without giving the answer away; undefined when it is right. */
export function predictionMistake(
  answer: string,
  output: string,
  thrownNames: string[] | undefined,
): string | undefined {
  const printed = withPlainSymbolKeys(output.replace(STACK_FRAME, ''));
  const typed = withPlainSymbolKeys(answer);
  const mistake = firstMistake(canonicalLines(typed), canonicalLines(printed), thrownNames);
  return mistake && (formMistake(typed, printed, thrownNames?.[0]) ?? mistake);
}

function firstMistake(typed: string[], printed: string[], thrownNames: string[] | undefined): string | undefined {
  const expectedCount = printed.length + (thrownNames ? 1 : 0);
  const isRight = (line: string, index: number): boolean => {
    if (index < printed.length) return line === printed[index];
    const name = /^throws ([\w$]+)(:.*|\.)?$/i.exec(line)?.[1]?.toLowerCase();
    return index < expectedCount && (thrownNames ?? []).some((each) => each.toLowerCase() === name);
  };
  const firstWrong = typed.findIndex((line, index) => !isRight(line, index));
  if (firstWrong >= 0) return `Line ${firstWrong + 1} of your answer is the first that is off.`;
  if (typed.length === expectedCount) return undefined;
  return typed.length === 0 ? 'The answer is empty.' : `Right so far, but line ${typed.length + 1} is missing.`;
}

export function saysDoesNotCompile(answer: string): boolean {
  return /^"?((it )?(does not|doesn['’]?t|will not|won['’]t) compile|compil(e|er|ation|e-time) error)\.?"?$/i.test(
    answer.trim().replace(/\s+/g, ' '),
  );
}

/** The lines that an answer to a `spot` quiz names, or undefined when it is not of that form. */
function spottedLines(answer: string): number[] | undefined {
  const text = answer
    .toLowerCase()
    .replace(/\blines?\b/g, '')
    .trim();
  if (text === 'none') return [];
  if (!/^\d+((?:[\s,;]|and)+\d+)*[,.]?$/.test(text)) return undefined;
  return [...new Set(text.match(/\d+/g)?.map(Number))];
}

export function emptyProblem(answer: string): string | undefined {
  return answer.trim() ? undefined : 'The answer is empty.';
}

export function lineListProblem(answer: string): string | undefined {
  return emptyProblem(answer) ?? (spottedLines(answer) ? undefined : 'Give line numbers, such as "3 7", or "none".');
}

export function spottingMistake(answer: string, rejected: number[], lineCount: number): string | undefined {
  const named = spottedLines(answer);
  if (!named) return lineListProblem(answer);
  const absent = named.find((line) => line < 1 || line > lineCount);
  if (absent !== undefined) return `The program has no line ${absent}.`;
  const extra = named.filter((line) => !rejected.includes(line)).length;
  if (extra > 0)
    return `The compiler accepts ${extra === named.length && extra === 1 ? 'that line' : `${extra} of the ${plural(named.length, 'line')} that you named`}.`;
  if (named.length === rejected.length) return undefined;
  return named.length === 0
    ? 'The compiler does reject something here.'
    : 'Right so far, but the compiler rejects more.';
}
