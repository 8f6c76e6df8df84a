import type { Kata } from '../../../kata/kata.js';
import type { CompileError } from '../../compiler/diagnostics.js';
import { declares, JAVA_CALLS, translateType } from '../java-types.js';
import { lineAround, type Span, type Tip } from '../tip.js';
import { blank, type Context, type Habit, type Reading, scopeAfter } from './habit.js';
import { JAVA_DECLARATIONS } from './java-declarations.js';
import { JAVA_EXPRESSIONS } from './java-expressions.js';
import { JAVA_WILDCARDS } from './java-wildcards.js';
import { PYTHON } from './python.js';
import { SLIPS, unbalanced } from './slips.js';
import { TYPE_SYNTAX } from './type-syntax.js';

/** On one line, the first that matches speaks. */
const HABITS: Habit[] = [
  ...TYPE_SYNTAX,
  ...PYTHON,
  ...JAVA_DECLARATIONS,
  ...JAVA_WILDCARDS,
  ...JAVA_EXPRESSIONS,
  ...SLIPS,
].map(([{ source }, read]) => [new RegExp(source, 'd'), read]);

/** Longer lines were not typed by hand, and patterns can be slow on them. */
const MAX_LINE = 240;
const MAX_REWRITES = 12;

/** A tip for the first error of each line that shows a habit. */
export function syntaxTips(kata: Kata, text: string, errors: CompileError[]): (Tip | undefined)[] {
  const blanked = blank(text);
  const seen = new Set<number>();
  const tipOn = (offset: number): Tip | undefined => {
    const line = lineAround(text, offset);
    if (seen.has(line.start)) return undefined;
    seen.add(line.start);
    return habitOn(kata, text, blanked, line);
  };
  return errors.map((error, index) => {
    // The parser may notice only at the first word of the next line.
    const previous = Math.max(0, blanked.slice(0, error.offset).trimEnd().length - 1);
    return (
      tipOn(previous) ??
      tipOn(error.offset) ??
      (index === 0 ? (commentedOut(text, blanked, previous) ?? unbalanced(blanked, error)) : undefined)
    );
  });
}

/** `f(a // 2)`: what looks like a division takes the closing bracket with it. */
function commentedOut(text: string, blanked: string, offset: number): Tip | undefined {
  const { start, end } = lineAround(text, offset);
  const written = blanked.slice(start, end).trimEnd();
  const isDivision = /^ ?\/\/ ?[\w.]+ ?[)\]}]/.test(text.slice(start + written.length, end));
  const at = text.indexOf('//', start + written.length);
  return isDivision && /[\w)\]]$/.test(written)
    ? {
        message: '`//` starts a comment. Whole-number division is `Math.floor(a / b)`.',
        at: { start: at, end: at + 2 },
      }
    : undefined;
}

/** Such a line would parse and still not compile, so it is no corrected line. */
function callsJava(kata: Kata, text: string, line: string): boolean {
  const sources = [text, ...Object.values(kata.files.given)].join('\n');
  return (
    /\bnew \w+\[/.test(line) ||
    (line.match(JAVA_CALLS) ?? []).some((name) => !new RegExp(`(?<![.\\w])${name}\\??[(<:]`).test(sources))
  );
}

/** The first habit on a line. The corrected line is free of all of them. */
export function habitOn(kata: Kata, text: string, blanked: string, line: Span): Tip | undefined {
  if (line.end - line.start > MAX_LINE) return undefined;
  const isOwn = (name: string): boolean => declares(blanked, name);
  const find = (written: string, masked: string): (Reading & Span) | undefined => {
    for (const [pattern, read] of HABITS) {
      const spans = pattern.exec(masked)?.indices;
      if (!spans?.[0]) continue;
      const [start, end] = spans[0];
      const context: Context = {
        kata,
        scope: scopeAfter(blanked.slice(0, line.start) + masked.slice(0, start)),
        before: written.slice(0, start),
        after: written.slice(end),
        type: (type) => translateType(type, isOwn),
        isOwn,
      };
      const reading = read(
        Array.from(spans, (span) => (span ? written.slice(...span) : '')),
        context,
      );
      if (reading) return { ...reading, start, end };
    }
    return undefined;
  };

  let written = text.slice(line.start, line.end);
  const first = find(written, blanked.slice(line.start, line.end));
  if (!first) return undefined;
  let next: typeof first | undefined = first;
  for (let count = 0; next?.write !== undefined && count < MAX_REWRITES; count++) {
    written = written.slice(0, next.start) + next.write + written.slice(next.end);
    next = find(written, blank(written));
  }
  return {
    message: next && next.message !== first.message ? `${first.message} ${next.message}` : first.message,
    at: { start: line.start + first.start, end: line.start + first.end },
    edits:
      next || !written.trim() || callsJava(kata, blanked, blank(written)) ? undefined : [{ ...line, text: written }],
  };
}
