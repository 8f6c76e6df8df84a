import stringWidth from 'fast-string-width';
import { atWidth } from './style.js';

const WIDE_TERMINAL = 120;
const MAX_WIDTH = 204;
const GAP = 3;
const NARROWEST_COLUMN = 48;

/** The width of two columns together. Undefined when the terminal has no room for two. */
export function wideWidth(): number | undefined {
  const { columns = 0 } = process.stdout;
  return columns >= WIDE_TERMINAL ? Math.min(columns, MAX_WIDTH) : undefined;
}

/** Two halves of `width`. The right one grows towards `wanted`. */
export function sideBySide(width: number, left: () => string, right: () => string, wanted = 0): string {
  const rightWidth = Math.max((width - GAP) >> 1, Math.min(wanted, width - GAP - NARROWEST_COLUMN));
  const leftWidth = width - GAP - rightWidth;
  const [first, second] = [atWidth(leftWidth, left).split('\n'), atWidth(rightWidth, right).split('\n')];
  return Array.from({ length: Math.max(first.length, second.length) }, (_, row) => {
    const text = first[row] ?? '';
    return `${text}${' '.repeat(Math.max(leftWidth + GAP - stringWidth(text), 1))}${second[row] ?? ''}`.trimEnd();
  }).join('\n');
}

/** Renders again only when the terminal's width has changed. */
export function perWidth(render: () => string): () => string {
  let known: { columns: number; text: string } | undefined;
  return () => {
    const { columns } = process.stdout;
    if (!known || known.columns !== columns) known = { columns, text: render() };
    return known.text;
  };
}
