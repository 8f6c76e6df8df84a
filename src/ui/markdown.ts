import stringWidth from 'fast-string-width';
import { Lexer, type MarkedToken, type Token, type Tokens } from 'marked';
import { printable } from '../support/text.js';
import { highlight } from './code.js';
import { color, indent, symbols, textWidth } from './style.js';
import { breakRows, hang, wrap } from './wrap.js';

export function renderMarkdown(markdown: string): string {
  return blocks(Lexer.lex(printable(markdown)), textWidth());
}

function blocks(tokens: Token[], width: number, separator = '\n\n'): string {
  return tokens
    .map((token) => block(token as MarkedToken, width))
    .filter(Boolean)
    .join(separator);
}

function block(token: MarkedToken, width: number): string {
  switch (token.type) {
    case 'space':
    case 'def':
      return '';
    case 'heading':
      return wrap(color.bold(inline(token.tokens)), width);
    case 'code': {
      const lines = /^(ts|typescript|js|javascript|java)\b/.test(token.lang ?? '')
        ? highlight(token.text)
        : token.text.split('\n');
      return indent(lines.flatMap((line) => breakRows(line, width - 2)).join('\n'));
    }
    case 'blockquote':
      return indent(blocks(token.tokens, width - 2), color.dim(`${symbols.gutter} `));
    case 'list':
      return token.items
        .map((item, index) => {
          const marker = token.ordered ? `${Number(token.start) + index}. ` : `${symbols.bullet} `;
          return hang(marker, blocks(item.tokens, width - marker.length, '\n'), width);
        })
        .join('\n');
    case 'table':
      return wrap(table(token), width);
    case 'hr':
      return color.dim(symbols.rule.repeat(width));
    default:
      return wrap(inline([token]), width);
  }
}

function table({ header, rows }: Tokens.Table): string {
  const cells = [header, ...rows].map((row) => row.map(({ tokens }) => inline(tokens)));
  const widths = header.map((_, column) => Math.max(...cells.map((row) => stringWidth(row[column] ?? ''))));
  return cells
    .map((row) => row.map((cell, column) => cell + ' '.repeat((widths[column] ?? 0) - stringWidth(cell))))
    .map((row, index) => (index === 0 ? color.bold : String)(row.join('  ').trimEnd()))
    .join('\n');
}

function inline(tokens: Token[]): string {
  return tokens.map((token) => span(token as MarkedToken)).join('');
}

function span(token: MarkedToken): string {
  switch (token.type) {
    case 'codespan':
      return color.isColorSupported ? color.cyan(token.text) : `\`${token.text}\``;
    case 'strong':
      return color.bold(inline(token.tokens));
    case 'em':
      return color.italic(inline(token.tokens));
    case 'link':
      return token.text === token.href ? token.href : `${inline(token.tokens)} (${token.href})`;
    case 'br':
      return '\n';
    default:
      // What looks like HTML stays as it is: it is usually `Array<T>` without its backticks.
      if ('tokens' in token && token.tokens) return inline(token.tokens);
      return ('text' in token ? token.text : token.raw).replace(/\s*\n\s*/g, ' ');
  }
}
