import type { Files } from '../../kata/kata.js';
import { plural, printable, shorten } from '../../support/text.js';
import { color, symbols } from '../style.js';
import { hang } from '../wrap.js';

const MAX_LINES = 30;

export const heading = (text: string): string => hang(color.red(`${symbols.fail} `), color.bold(printable(text)));
export const prose = (text: string): string => hang('  ', printable(text));
export const rows = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join('\n');

/** "line 3", with the file's name when the attempt has several. */
export function lineName({ file, line }: { file?: string | undefined; line: number }, files: Files): string {
  return file && Object.keys(files).length > 1 ? `line ${line} of ${file}` : `line ${line}`;
}

export function clip(text: string): string {
  const lines = shorten(text, 4000).split('\n');
  const hidden = text.split('\n').length - MAX_LINES;
  return hidden > 0 ? [...lines.slice(0, MAX_LINES), `(${plural(hidden, 'more line')})`].join('\n') : lines.join('\n');
}

/** The compiler explains a mismatch in ever deeper lines. The first says what is wrong, and the last why. */
export function withoutDetours(message: string): string {
  return message.replace(/^( {2}\S.*\n)(?: {4,}.*\n)+ {6,}(?=\S.*$)/m, '$1    ... ');
}
