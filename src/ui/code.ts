import stringWidth from 'fast-string-width';
import jsTokens, { type Token } from 'js-tokens';
import type { Place } from '../runner/verdict.js';
import { KEYWORDS } from '../support/keywords.js';
import { printable, shorten } from '../support/text.js';
import { color, symbols, textWidth } from './style.js';
import { breakRows } from './wrap.js';

const TYPES = /^(any|bigint|boolean|never|number|object|string|symbol|unknown|void|[A-Z]\w*)$/;

function painterOf({ type, value }: Token, previous: Token | undefined): (text: string) => string {
  if (type.endsWith('Comment')) return color.dim;
  if (/String|Template|RegularExpression/.test(type)) return color.green;
  if (type === 'NumericLiteral' || /^(true|false|null|undefined)$/.test(value)) return color.yellow;
  if (type !== 'IdentifierName' || previous?.value === '.') return String;
  return KEYWORDS.test(value) ? color.magenta : TYPES.test(value) ? color.cyan : String;
}

const visible = (code: string): string => printable(code).replaceAll('\t', '  ');

/** One string for each line. */
export function highlight(code: string): string[] {
  if (!color.isColorSupported) return visible(code).split('\n');
  return [...jsTokens(visible(code))]
    .map((token, index, tokens) => token.value.replace(/.+/g, (part) => painterOf(token, tokens[index - 1])(part)))
    .join('')
    .split('\n');
}

function numbered(line: string, label: string, digits: number): string[] {
  const gutter = (text: string): string => color.dim(`${text.padStart(digits)} ${symbols.gutter}`);
  return breakRows(line, textWidth() - digits - 3).map((row, index) =>
    `${gutter(index ? '' : label)} ${row}`.trimEnd(),
  );
}

export function listing(code: string): string {
  const lines = highlight(code.trimEnd());
  return lines.flatMap((line, index) => numbered(line, String(index + 1), String(lines.length).length + 1)).join('\n');
}

const MAX_FRAME_LINE = 300;

/** One line, under its number or another mark, in the gutter that a frame of line `line` has. */
export function codeLine(text: string, line: number, mark: string = String(line)): string {
  return numbered(highlight(shorten(text, MAX_FRAME_LINE))[0] ?? '', mark, String(line).length + 2).join('\n');
}

/** The line in question and the one before it, with the place underlined. */
export function codeFrame(source: string, { line, column, length }: Pick<Place, 'line'> & Partial<Place>): string {
  const lines = source.split('\n');
  const digits = String(line).length + 2;
  const rowsOf = (number: number): string[] =>
    numbered(highlight(shorten(lines[number - 1] ?? '', MAX_FRAME_LINE))[0] ?? '', String(number), digits);
  const before = lines[line - 2]?.trim() ? rowsOf(line - 1) : [];
  const rows = rowsOf(line);
  if (column === undefined) return [...before, ...rows].join('\n');

  const text = lines[line - 1] ?? '';
  const width = textWidth() - digits - 3;
  const offset = stringWidth(visible(text.slice(0, column - 1)));
  const marked = stringWidth(visible(text.slice(column - 1, column - 1 + (length ?? 1))));
  const underline = color.red('^'.repeat(Math.max(1, Math.min(marked, width - (offset % width)))));
  rows.splice(Math.floor(offset / width) + 1, 0, ...numbered(' '.repeat(offset % width) + underline, '', digits));
  return [...before, ...rows].join('\n');
}
