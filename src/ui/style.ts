import picocolors from 'picocolors';
import { printable } from '../support/text.js';

const { env, stdout } = process;
const isDumb = env.TERM === 'dumb';
const isForced = env.FORCE_COLOR !== undefined && env.FORCE_COLOR !== '0';

export const color: ReturnType<typeof picocolors.createColors> = picocolors.createColors(
  !env.NO_COLOR && (isForced || (stdout.isTTY === true && !isDumb && env.FORCE_COLOR !== '0')),
);

export const isAscii: boolean = isDumb || !['', '0'].includes(env.KATA_ASCII ?? '');

const UNICODE_SYMBOLS = {
  pass: '✓',
  fail: '✗',
  todo: '·',
  skip: '»',
  bullet: '•',
  gutter: '│',
  rule: '─',
  full: '█',
  empty: '░',
  cursor: '❯',
};
const ASCII_SYMBOLS = {
  pass: '+',
  fail: 'x',
  todo: '.',
  skip: '>',
  bullet: '*',
  gutter: '|',
  rule: '-',
  full: '#',
  empty: '.',
  cursor: '>',
};

export const symbols: typeof UNICODE_SYMBOLS = isAscii ? ASCII_SYMBOLS : UNICODE_SYMBOLS;

const TYPOGRAPHY: Record<string, string> = {
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
  '–': '-',
  '—': '-',
  '…': '...',
  '→': '->',
  '←': '<-',
  '↑': '^',
  '↓': 'v',
  '·': '-',
  '•': '*',
  '×': 'x',
};

/** In ASCII mode, the plain twins of typographic characters. Letters in users' text stay as they are. */
export function forTerminal(text: string): string {
  return isAscii ? text.replace(/[^\0-\x7f]/g, (character) => TYPOGRAPHY[character] ?? character) : text;
}

const MAX_READABLE_WIDTH = 100;

let columnWidth: number | undefined;

export function textWidth(): number {
  return columnWidth ?? Math.max(20, Math.min(stdout.columns || 80, MAX_READABLE_WIDTH));
}

/** Renders for a column of this width. */
export function atWidth(width: number, render: () => string): string {
  const outer = columnWidth;
  columnWidth = width;
  try {
    return render();
  } finally {
    columnWidth = outer;
  }
}

export function indent(text: string, prefix = '  '): string {
  return text.replace(/^(?=.)/gm, prefix);
}

export function bar(share: number, width: number): string {
  const filled = Math.round(Math.min(Math.max(share, 0), 1) * width);
  return color.green(symbols.full.repeat(filled)) + color.dim(symbols.empty.repeat(width - filled));
}

/** Joins blocks of text with an empty line between them, leaving out those that are absent. */
export function paragraphs(...blocks: (string | false | undefined)[]): string {
  return blocks.filter(Boolean).join('\n\n');
}

export const section = (title: string, body: string): string => `${color.bold(printable(title))}\n${body}`;
export const passed = (text: string): string => color.green(`${symbols.pass} ${text}`);
export const failed = (text: string): string => color.red(`${symbols.fail} ${text}`);
