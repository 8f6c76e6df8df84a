import { classHighlighter, highlightCode } from '@lezer/highlight';
import { parser } from '@lezer/javascript';

// For the page and for Node alike. The parser recovers from any error, so broken code is read too.

const typescript = parser.configure({ dialect: 'ts' });
const MAX_PARSED_LENGTH = 60_000;
// Honest code takes a few. Some nonsense is so ambiguous that it would take many seconds.
const MAX_PARSE_MS = 500;

type Tree = ReturnType<typeof typescript.parse>;
const MAX_TREES_KEPT = 100;
const trees = new Map<string, Tree | undefined>();

/** One student's files are both highlighted and compared, and are parsed once for the two. */
function treeOf(source: string): Tree | undefined {
  if (trees.size > MAX_TREES_KEPT) trees.clear();
  if (!trees.has(source)) trees.set(source, source.length > MAX_PARSED_LENGTH ? undefined : parse(source));
  return trees.get(source);
}

function parse(source: string): Tree | undefined {
  const [parsing, deadline] = [typescript.startParse(source), Date.now() + MAX_PARSE_MS];
  while (Date.now() < deadline) {
    const tree = parsing.advance();
    if (tree) return tree;
  }
  return undefined;
}

export interface Span {
  text: string;
  /** A class name, or empty for plain text. */
  style: string;
}

const STYLES: [RegExp, string][] = [
  [/comment/, 'comment'],
  [/keyword/, 'keyword'],
  [/string/, 'string'],
  [/number|bool|atom|literal/, 'value'],
  [/typeName|className/, 'type'],
];

export const linesOf = (source: string): string[] => source.replace(/\n$/, '').split('\n');

/** The spans of each line. */
export function highlight(source: string): Span[][] {
  const tree = treeOf(source);
  if (!tree) return linesOf(source).map((text) => [{ text, style: '' }]);
  const lines: Span[][] = [[]];
  const add = (text: string, classes: string): void => {
    const style = STYLES.find(([pattern]) => pattern.test(classes))?.[1] ?? '';
    const last = lines.at(-1)?.at(-1);
    if (last?.style === style) last.text += text;
    else lines.at(-1)?.push({ text, style });
  };
  highlightCode(source, tree, classHighlighter, add, () => lines.push([]));
  return source.endsWith('\n') ? lines.slice(0, -1) : lines;
}

export interface Token {
  text: string;
  line: number;
}

/** The code without comments and layout, and with the names that it declares numbered in order of appearance. */
export function shapeOf(source: string): Token[] {
  const cursor = treeOf(source)?.cursor();
  if (!cursor) return [{ text: source, line: 1 }];
  const tokens: Token[] = [];
  const declared = new Set<string>();
  let [end, line] = [0, 1];
  const add = (to: number, isKept: boolean): void => {
    const text = source.slice(end, to);
    if (isKept && text.trim()) tokens.push({ text: text.trim().replace(/^"(.*)"$/s, "'$1'"), line });
    line += text.split('\n').length - 1;
    end = to;
  };

  do {
    if (cursor.node.firstChild) continue;
    // What lies between two leaves is layout, or the text of a template.
    add(cursor.from, true);
    if (cursor.name.endsWith('Definition')) declared.add(source.slice(cursor.from, cursor.to));
    add(cursor.to, !cursor.name.endsWith('Comment'));
  } while (cursor.next());
  add(source.length, true);

  const numbers = new Map<string, number>();
  const isLayout = ({ text }: Token, index: number): boolean =>
    text === ';' || (text === ',' && /^[)\]}>]$/.test(tokens[index + 1]?.text ?? ''));
  return tokens
    .filter((token, index) => !isLayout(token, index))
    .map((token) => {
      if (!declared.has(token.text)) return token;
      if (!numbers.has(token.text)) numbers.set(token.text, numbers.size);
      return { ...token, text: `\0${numbers.get(token.text)}` };
    });
}

/** The line of `to` that says what this line of `from` does, where the two have the same shape. */
export function matchingLine(from: string, line: number, to: string): number | undefined {
  const [own, other] = [shapeOf(from), shapeOf(to)];
  const isSame = own.length === other.length && own.every(({ text }, index) => text === other[index]?.text);
  return isSame ? other[own.findIndex((token) => token.line === line)]?.line : undefined;
}
