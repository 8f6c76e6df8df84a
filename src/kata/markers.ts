import type { Kata } from './kata.js';

const LITERAL = /-?\d[\w.]*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|true|false|\[.*\]|\{.*\}/.source;
const MARKER = /[ \t]*\/\/[ \t]*@vary\b(.*)$/;
const DECLARATION = new RegExp(`^(.*?[^=!<>]=[ \\t]*)(${LITERAL})((?: as const)?[,;]?)$`);
const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`/g;
const REPLACEMENT = /^\s*(\S.*?)\s+->\s(.*)$/;
// A bar inside quotes, or after a backslash, does not separate values.
const CHOICE = /(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|\\\||[^|])+/g;

interface Slot {
  before: string;
  after: string;
  choices: string;
}

/** `@vary 5 | 6` varies the literal that a declaration ends with. */
function literalSlot(line: string, choices: string): Slot | undefined {
  const [, before, , after = ''] = DECLARATION.exec(line) ?? [];
  return before === undefined ? undefined : { before, after, choices };
}

/** `@vary string -> number | boolean` varies any text that the line has once, and not as a part of a word. */
function namedSlot(line: string, marker: string): Slot | undefined {
  const [, text, choices = ''] = REPLACEMENT.exec(marker) ?? [];
  if (!text) return undefined;
  const literally = text.replaceAll('\\|', '|').replace(/[^\w\s]/g, '\\$&');
  const parts = line.split(new RegExp(`(?<![\\w$](?=[\\w$]))${literally}(?!(?<=[\\w$])[\\w$])`));
  const [before = '', after = ''] = parts;
  return parts.length === 2 ? { before, after, choices } : undefined;
}

/** For each line of a quiz's program, the forms that it can take; the first is as written. */
function lineForms(program: string): string[][] {
  return program.split('\n').map((line) => {
    const marker = MARKER.exec(line);
    if (!marker) return [line];
    const plain = line.slice(0, marker.index);
    const text = marker[1] ?? '';
    const isNamed = REPLACEMENT.test(text.replace(QUOTED, "''"));
    const slot = isNamed ? namedSlot(plain, text) : literalSlot(plain, text);
    if (!slot) return [plain];
    const choices = (slot.choices.match(CHOICE) ?? [])
      .map((choice) => choice.trim().replaceAll('\\|', '|'))
      .filter(Boolean);
    return [...new Set([plain, ...choices.map((choice) => `${slot.before}${choice}${slot.after}`)])];
  });
}

/** The lines whose `@vary` marker varies nothing. */
export function idleMarkerLines(program: string): number[] {
  const forms = lineForms(program);
  return program
    .split('\n')
    .flatMap((line, index) => (line.includes('@vary') && forms[index]?.length === 1 ? [index + 1] : []));
}

export function programCount(quiz: Kata): number {
  return lineForms(quiz.files.main).reduce((count, forms) => count * forms.length, 1);
}

/** A quiz's program without its markers. Variant 0 is the file as written; numbers past the last wrap around. */
export function programOf(kata: Kata, variant = 0): string {
  let rest = variant;
  return lineForms(kata.files.main)
    .map((forms) => {
      const form = forms[rest % forms.length];
      rest = Math.floor(rest / forms.length);
      return form;
    })
    .join('\n');
}

export function withProgram(quiz: Kata, variant: number): Kata {
  return { ...quiz, files: { ...quiz.files, main: programOf(quiz, variant) } };
}
