import { plural } from '../support/text.js';

export const DOES_NOT_COMPILE = 'does not compile';

const TOKEN = /'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|`(?:[^`\\\n]|\\.)*`|[\p{L}\p{N}_$.]+|\s+|[\s\S]/uy;

// Each costs a scan to the end, so further ones are plain text.
const MAX_UNCLOSED_BRACKETS = 20;

/** Where the bracket at `start` closes, and what is between in one spelling. Undefined when it is just text. */
function readBracketed(text: string, start: number): { end: number; canonical: string } | undefined {
  const tokens: string[] = [];
  let depth = 0;
  TOKEN.lastIndex = start;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    const [token] = match;
    const isString = token.length > 1 && /^['"`]/.test(token);
    if (isString) tokens.push(JSON.stringify(token.slice(1, -1).replace(/\\(['"`])/g, '$1')));
    else if (token === ':') tokens.push((tokens.pop() ?? '').replace(/^"([\w$]+)"$/, '$1'), token);
    else if (token.trim()) tokens.push(token);
    if (token === '[' || token === '{') depth++;
    if ((token === ']' || token === '}') && --depth === 0) return { end: TOKEN.lastIndex, canonical: tokens.join(' ') };
  }
  return undefined;
}

/** Output as lines that compare equal whatever the spacing, wrapping and quotes inside arrays and objects. */
function canonicalLines(output: string): string[] {
  let canonical = '';
  let unclosed = 0;
  for (let at = 0; at < output.length; ) {
    const character = output.charAt(at);
    const opens = (character === '[' || character === '{') && unclosed < MAX_UNCLOSED_BRACKETS;
    const bracketed = opens ? readBracketed(output, at) : undefined;
    if (opens && !bracketed) unclosed++;
    if (bracketed) canonical = canonical.replace(/[ \t]+$/, '') + bracketed.canonical;
    else if (/[ \t]/.test(character)) canonical += canonical.endsWith(' ') ? '' : ' ';
    else canonical += character;
    at = bracketed?.end ?? at + 1;
  }
  // An empty line ends a typed answer, so it cannot be part of one.
  return canonical
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
}

// Nobody can predict the stack of a printed error.
const STACK_FRAME = /^ {4,}at .*:\d+\)?$/gm;

/** Why a prediction is wrong, without giving the answer away; undefined when it is right. */
export function predictionMistake(
  answer: string,
  output: string,
  thrownNames: string[] | undefined,
): string | undefined {
  const typed = canonicalLines(answer);
  const printed = canonicalLines(output.replace(STACK_FRAME, ''));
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
  return /^(does not|doesn['’]t) compile\.?$/i.test(answer.trim().replace(/\s+/g, ' '));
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
