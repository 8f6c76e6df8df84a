import type { Node, SourceFile } from 'typescript/ast';
import type { CompileError } from '../compiler/diagnostics.js';
import type { Advice, Diagnostic } from '../verdict.js';

export interface Advised {
  diagnostics: Diagnostic[];
  /** Shown only with a verdict that fails. */
  advice: Advice[];
}

export interface Span {
  start: number;
  end: number;
}

export interface Edit extends Span {
  text: string;
}

/** What an entry of a table has to say about one mistake. */
export interface Tip {
  message: string;
  /** Only where the correction is certain. They lie on one line, which is then the line shown. */
  edits?: Edit[] | undefined;
  /** What to underline, when that is not the error's own place. */
  at?: Span;
  /** The members that the remedy takes for granted, each with the value that must have it. */
  uses?: [value: Node, member: string][];
  /** Which other errors come from the same mistake. Those with the same message always do. */
  explains?: (error: CompileError) => boolean;
}

/** Without its remedy: the first sentence names the fault. */
export const faultOnly = (tip: Tip): Tip => ({
  ...tip,
  message: tip.message.replace(/(?<=\.) [A-Z`].*/, ''),
  edits: undefined,
});

export const MAX_QUOTED = 70;

const KEPT_END = 30;

/** Code or a type, set in a sentence. A long one loses its middle, as the change is often at the end. */
export function code(written: string | Node): string {
  const text = (typeof written === 'string' ? written : written.getText()).replace(/\s+/g, ' ');
  return `\`${text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED - KEPT_END).replace(/\w*$/, '')} ... ${text.slice(-KEPT_END).replace(/^\w*/, '')}` : text}\``;
}

export const spanOf = (node: Node): Span => ({ start: node.getStart(), end: node.end });
export const replace = (node: Node, text: string): Edit[] => [{ ...spanOf(node), text }];
export const prefix = (node: Node, text: string): Edit[] => [{ start: node.getStart(), end: node.getStart(), text }];
export const suffix = (node: Node, text: string): Edit[] => [{ start: node.end, end: node.end, text }];

export const edited = (text: string, edits: Edit[]): string =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((result, edit) => result.slice(0, edit.start) + edit.text + result.slice(edit.end), text);

export const inside =
  (node: Node) =>
  ({ offset }: CompileError): boolean =>
    offset >= node.pos && offset < node.end;

export function lineAround(text: string, offset: number): Span {
  const end = text.indexOf('\n', offset);
  return { start: offset === 0 ? 0 : text.lastIndexOf('\n', offset - 1) + 1, end: end < 0 ? text.length : end };
}

/** The corrected line also has those of the `others` edits that lie on it. */
export function toAdvice(name: string, file: SourceFile, place: Span, tip: Tip, others: Edit[] = []): Advice {
  const { start, end } = tip.at ?? place;
  const { line, character } = file.getLineAndCharacterOfPosition(start);
  const fix = tip.edits && correctedLine(file.text, lineAround(file.text, start), tip.edits, others);
  return {
    file: name,
    line: line + 1,
    column: character + 1,
    length: end - start,
    message: tip.message,
    ...(fix && { fix }),
  };
}

function correctedLine(text: string, line: Span, own: Edit[], others: Edit[]): string | undefined {
  const isOnLine = (edit: Edit): boolean =>
    edit.start >= line.start && edit.end <= line.end && !edit.text.includes('\n');
  if (!own.every(isOnLine)) return undefined;
  const edits = [...own];
  for (const edit of others.filter(isOnLine)) {
    if (edits.every(({ start, end }) => edit.end < start || edit.start > end)) edits.push(edit);
  }
  return edited(text.slice(0, line.end), edits).slice(line.start);
}
