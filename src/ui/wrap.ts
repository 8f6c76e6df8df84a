import stringWidth from 'fast-string-width';
import { wrapAnsi } from 'fast-wrap-ansi';
import { forTerminal, textWidth } from './style.js';

/** Wraps at words. Later rows of a line keep its indentation. */
export function wrap(text: string, width: number = textWidth()): string {
  const wrapLine = (line: string): string => {
    if (stringWidth(line) <= width) return line;
    const margin = ' '.repeat(Math.min(line.length - line.trimStart().length, width >> 1));
    return wrapAnsi(line.trimStart(), width - margin.length, { hard: true }).replace(/^/gm, margin);
  };
  return forTerminal(text).replaceAll('\t', '  ').split('\n').map(wrapLine).join('\n');
}

/** Breaks code at the edge, keeping every space. */
export function breakRows(line: string, width: number): string[] {
  if (stringWidth(line) <= width) return [line];
  return wrapAnsi(line, Math.max(width, 1), { hard: true, trim: false, wordWrap: false }).split('\n');
}

/** Wrapped text whose first row starts with `marker`, and whose other rows line up after it. */
export function hang(marker: string, text: string, width: number = textWidth()): string {
  const margin = stringWidth(marker);
  return marker + wrap(text, width - margin).replace(/\n(?=.)/g, `\n${' '.repeat(margin)}`);
}
