import jsTokens from 'js-tokens';
import { KEYWORDS } from '../../support/keywords.js';

// For the page and for Node alike. Any text has tokens, so broken code is read too.

export type Style = '' | 'comment' | 'keyword' | 'string' | 'value' | 'type';

export interface Token {
  text: string;
  line: number;
  kind: 'layout' | 'comment' | 'word' | 'string' | 'number' | 'sign';
}

const VALUE_WORDS = /^(true|false|null|undefined|NaN|Infinity)$/;
const TYPE_WORDS = /^(any|bigint|boolean|never|number|object|string|symbol|unknown|void)$/;
const LIBRARY_NAMES = new Set(
  `Array ArrayLike Awaited BigInt Boolean Date Error Exclude Extract Function Generator InstanceType Iterable Iterator
  JSON Map Math NonNullable Number Object Omit Parameters Partial Pick Promise PropertyKey RangeError Readonly
  ReadonlyArray ReadonlyMap ReadonlySet Record Reflect RegExp Required ReturnType Set String Symbol SyntaxError TypeError
  WeakMap WeakSet console isFinite isNaN parseFloat parseInt setInterval setTimeout structuredClone`.split(/\s+/),
);

const KINDS: Record<string, Token['kind']> = {
  ...{ WhiteSpace: 'layout', LineTerminatorSequence: 'layout', NumericLiteral: 'number' },
  ...{ SingleLineComment: 'comment', MultiLineComment: 'comment', HashbangComment: 'comment' },
  ...{ IdentifierName: 'word', PrivateIdentifier: 'word', Punctuator: 'sign', Invalid: 'sign' },
};

let latest: { source: string; tokens: Token[] } | undefined;

function tokensOf(source: string): Token[] {
  // A student's file is highlighted and then compared.
  if (latest?.source === source) return latest.tokens;
  const tokens: Token[] = [];
  let line = 1;
  for (const { type, value } of jsTokens(source)) {
    tokens.push({ text: value, line, kind: KINDS[type] ?? 'string' });
    for (let at = value.indexOf('\n'); at >= 0; at = value.indexOf('\n', at + 1)) line++;
  }
  latest = { source, tokens };
  return tokens;
}

/** Without comments, layout and semicolons. */
export const codeTokensOf = (source: string): Token[] =>
  tokensOf(source).filter(({ kind, text }) => kind !== 'layout' && kind !== 'comment' && text !== ';');

export const isReserved = (word: string): boolean =>
  KEYWORDS.test(word) || TYPE_WORDS.test(word) || VALUE_WORDS.test(word);

const isDot = (token: Token | undefined): boolean => token?.text === '.' || token?.text === '?.';

export interface Span {
  text: string;
  /** A class name, or empty for plain text. */
  style: Style;
}

function styleOf({ kind, text }: Token, previous: Token | undefined): Style {
  if (kind === 'comment' || kind === 'string') return kind;
  if (kind === 'number') return 'value';
  if (kind !== 'word' || isDot(previous)) return '';
  if (KEYWORDS.test(text)) return 'keyword';
  if (VALUE_WORDS.test(text)) return 'value';
  return TYPE_WORDS.test(text) || /^[A-Z](?![A-Z_]+$)/.test(text) ? 'type' : '';
}

export const linesOf = (source: string): string[] => source.replace(/\n$/, '').split('\n');

/** The spans of each line. */
export function highlight(source: string): Span[][] {
  let spans: Span[] = [];
  const lines = [spans];
  const add = (text: string, style: Style): void => {
    const last = spans.at(-1);
    if (last?.style === style) last.text += text;
    else if (text) spans.push({ text, style });
  };
  let previous: Token | undefined;
  for (const token of tokensOf(source)) {
    const style = styleOf(token, previous);
    previous = token;
    let start = 0;
    for (let end = token.text.indexOf('\n'); end >= 0; end = token.text.indexOf('\n', start)) {
      add(token.text.slice(start, end), style);
      spans = [];
      lines.push(spans);
      start = end + 1;
    }
    add(token.text.slice(start), style);
  }
  return source.endsWith('\n') ? lines.slice(0, -1) : lines;
}

/**
 * The code without comments and layout, and with its own names numbered in order of appearance. A name is not its own
 * when it is the language's or the library's, is imported, or only ever follows a dot.
 */
export function shapeOf(source: string): Token[] {
  const tokens = codeTokensOf(source).filter(
    ({ text }, index, all) => text !== ',' || !/^[)\]}>]$/.test(all[index + 1]?.text ?? ''),
  );
  const numbers = new Map<string, string>();
  const imported = new Set<string>();
  let isInImport = false;
  tokens.forEach(({ kind, text }, index) => {
    isInImport = text === 'import' || (isInImport && kind !== 'string');
    if (kind !== 'word' || numbers.has(text) || isDot(tokens[index - 1])) return;
    if (isInImport) imported.add(text);
    if (!isReserved(text) && !LIBRARY_NAMES.has(text) && !imported.has(text)) numbers.set(text, `\0${numbers.size}`);
  });
  return tokens.map(({ kind, line, text }) => ({
    kind,
    line,
    text: kind === 'string' ? text.replace(/^"(.*)"$/s, "'$1'") : (numbers.get(text) ?? text),
  }));
}

/** The line of `to` that says what this line of `from` does, where the two have the same shape. */
export function matchingLine(from: string, line: number, to: string): number | undefined {
  const [own, other] = [shapeOf(from), shapeOf(to)];
  const isSame = own.length === other.length && own.every(({ text }, index) => text === other[index]?.text);
  return isSame ? other[own.findIndex((token) => token.line === line)]?.line : undefined;
}
