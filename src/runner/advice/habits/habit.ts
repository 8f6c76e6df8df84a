import jsTokens from 'js-tokens';
import type { Kata } from '../../../kata/kata.js';

export interface Context {
  kata: Kata;
  /** What the match stands directly inside. */
  scope: 'file' | 'class' | 'interface' | 'block';
  /** The line, before and after the match. */
  before: string;
  after: string;
  /** A foreign type in TypeScript's words. */
  type(written: string): string;
  isOwn(name: string): boolean;
}

export interface Reading {
  message: string;
  /** What replaces the match, where that is certain. */
  write?: string | undefined;
}

/**
 * Another language's syntax. A file that does not parse has no tree to trust, so a habit is a pattern for one line,
 * in which strings and comments are blanked. It must never match TypeScript that is right.
 */
export type Habit = [pattern: RegExp, read: (groups: string[], context: Context) => Reading | undefined];

export const pattern = (parts: TemplateStringsArray, ...values: string[]): RegExp =>
  new RegExp(String.raw(parts, ...values));

/** Text in which brackets are balanced, up to two deep. */
export const BALANCED: string = String.raw`(?:[^()]|\((?:[^()]|\([^()]*\))*\))*`;
/** A name with its calls and members, a literal, or something in parentheses. */
export const OPERAND: string = String.raw`(?:[\w$#]+|"_*"|'_*'|\(${BALANCED}\))(?:\.[\w$#]+|\(${BALANCED}\)|\[[^[\]]*\])*`;
export const STATEMENT_START: string = String.raw`(?<=(?:^|[;{}])\s*)`;

/** The same length as `text`, with nothing left inside strings and comments. */
export function blank(text: string): string {
  const blanked = ({ type, value }: { type: string; value: string }): string => {
    if (type.endsWith('Comment')) return value.replace(/./g, ' ');
    if (!/String|Template|RegularExpression/.test(type)) return value;
    return value.replace(/^(.)(.*?)(\$\{|.)$/s, (_, open, body, close) => open + body.replace(/./g, '_') + close);
  };
  return Array.from(jsTokens(text), blanked).join('');
}

export function scopeAfter(blanked: string): Context['scope'] {
  const scopes: Context['scope'][] = [];
  for (const [, header = '', mark] of blanked.matchAll(/([^{};]*)([{};]|$)/g)) {
    const keyword = /\b(class|interface)\s+\w|\btype\s+\w+(?:<.*>)?\s*=\s*$/.exec(header);
    if (mark === '{') scopes.push(keyword ? (keyword[1] === 'class' ? 'class' : 'interface') : 'block');
    if (mark === '}') scopes.pop();
  }
  return scopes.at(-1) ?? 'file';
}
