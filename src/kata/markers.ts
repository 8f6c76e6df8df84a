import type { Kata } from './kata.js';

const LITERAL = /-?\d[\w.]*|'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|true|false|\[.*\]|\{.*\}/.source;
const MARKER = /[ \t]*\/\/[ \t]*@vary\b(.*)$/;
const DECLARATION = new RegExp(`^(.*?[^=!<>]=[ \\t]*)(${LITERAL})((?: as const)?[,;]?)$`);
// A bar inside quotes does not separate values.
const CHOICE = /(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|[^|])+/g;

/** For each line of a quiz's program, the forms that it can take; the first is as written. */
function lineForms(program: string): string[][] {
  return program.split('\n').map((line) => {
    const marker = MARKER.exec(line);
    if (!marker) return [line];
    const plain = line.slice(0, marker.index);
    const [, before, , after] = DECLARATION.exec(plain) ?? [];
    if (before === undefined) return [plain];
    const choices = (marker[1]?.match(CHOICE) ?? []).map((choice) => choice.trim()).filter(Boolean);
    return [...new Set([plain, ...choices.map((choice) => `${before}${choice}${after}`)])];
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
