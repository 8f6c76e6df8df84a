import jsTokens from 'js-tokens';
import type { CompileError } from '../compiler/diagnostics.js';

/** A `@ts-expect-error` in a test. The judge applies these itself, because the compiler would accept any error. */
export interface ExpectedError {
  offset: number;
  /** The line that must be rejected. */
  line: number;
  /** Any one of these will do; none means any error. */
  codes: number[];
}

/** As the compiler counts lines. */
export const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
const DIRECTIVE = /(?:\/\/+|\/\*+)[ \t]*@ts-expect-error(.*)/g;

/** The directives that are in comments, not in strings. */
function directivesIn(source: string): RegExpExecArray[] {
  if (!source.includes('@ts-expect-error')) return [];
  const isComment = ({ type }: { type: string }): boolean => type.endsWith('Comment');
  const comments = Array.from(jsTokens(source), (token) =>
    isComment(token) ? token.value : token.value.replace(/[^\n]/g, ' '),
  );
  return [...comments.join('').matchAll(DIRECTIVE)];
}

export function findExpectedErrors(source: string): ExpectedError[] {
  const lines = source.split(LINE_BREAK);
  return directivesIn(source).map((match) => {
    const ownLine = source.slice(0, match.index).split(LINE_BREAK).length;
    const target = lines.findIndex((text, index) => index >= ownLine && !/^\s*(\/\/|$)/.test(text));
    const codes = /^(?:[\s:,|(-]+(?:or )?TS\(?\d+\)?)+/i.exec(match[1] ?? '')?.[0].match(/\d+/g) ?? [];
    return { offset: match.index, line: target + 1, codes: codes.map(Number) };
  });
}

/** The same text, at the same offsets, with the directives made ordinary comments. */
export function disarmExpectedErrors(source: string): string {
  return directivesIn(source).reduce((text, { index }) => {
    const at = text.indexOf('@', index);
    return `${text.slice(0, at)} ${text.slice(at + 1)}`;
  }, source);
}

/** Why an expectation was not met, or undefined when it was. */
export function unmetExpectation({ line, codes }: ExpectedError, errors: CompileError[]): string | undefined {
  const found = errors.filter((error) => error.line === line);
  const wanted = codes.map((code) => `TS${code}`).join(' or ');
  if (found.length === 0) {
    return `This test misuses your code on purpose. The compiler should reject that${wanted && ` (${wanted})`}, but your types accept it.`;
  }
  const other = found.find(({ code }) => codes.length > 0 && !codes.includes(code));
  return (
    other && `The compiler should reject a misuse with ${wanted}, but it reports TS${other.code}: ${other.message}`
  );
}
