import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import stringWidth from 'fast-string-width';
import { printable } from '../support/text.js';
import type { Press } from './keyboard.js';
import type { Input, Screen } from './screen.js';
import { color } from './style.js';
import { breakRows } from './wrap.js';

/** A quiz's answer while it is typed. In one of several lines, Enter on the empty last line submits it. */
export interface AnswerBox {
  text(): string;
  input(): Input;
  /** `onEscape` says what Escape leads to. */
  keys(onEscape: string): Record<string, string>;
  /** Counts from 1, without empty lines. */
  goToLine(line: number): void;
  /** Takes keys up to "submit", or "escape", or a letter that came with Escape. */
  edit(screen: Screen): Promise<string>;
}

export function createAnswerBox(draft: string, isMultiline: boolean): AnswerBox {
  const lines = [...draft.split('\n').filter(Boolean), ...(isMultiline || !draft ? [''] : [])];
  // Readline edits the current line, with the keys that people know from their shell. It draws nothing.
  const editor = createInterface({ input: new PassThrough(), terminal: true, historySize: 0 });
  let at = 0;

  function goTo(index: number): void {
    at = Math.max(0, Math.min(index, lines.length - 1));
    for (const name of ['e', 'u']) editor.write(null, { ctrl: true, name });
    editor.write(lines[at] ?? '');
  }
  goTo(lines.length - 1);

  const text = (): string => lines.filter((line) => line.trim()).join('\n');
  const isAtEnd = (): boolean => !isMultiline || (at === lines.length - 1 && !lines[at]?.trim());

  function change(press: Press, screen: Screen): void {
    const { name = '', ctrl } = press;
    const neighbour = { up: at - 1, down: at + 1 }[name];
    if (neighbour !== undefined && lines[neighbour] !== undefined) goTo(neighbour);
    else if (neighbour !== undefined || name.startsWith('page')) screen.scroll(name);
    else if (name === 'return') {
      if (isAtEnd()) return;
      if (at === lines.length - 1) lines.push('');
      goTo(at + 1);
    } else if (name === 'tab') {
      if (isMultiline) lines.splice(at, 0, '');
      goTo(at);
    } else if (name === 'backspace' && lines[at] === '' && lines.length > 1) {
      lines.splice(at, 1);
      goTo(at - 1);
    } else if (!ctrl || !/^[cdlz]$/.test(name)) {
      editor.write(press.text ?? '', press);
      lines[at] = editor.line;
    }
  }

  return {
    text,
    goToLine: (line) => goTo(lines.flatMap((each, index) => (each.trim() ? [index] : []))[line - 1] ?? lines.length),
    keys: (onEscape) => ({
      Enter: isAtEnd() && (text() || !isMultiline) ? 'submit' : 'next line',
      Esc: onEscape,
      ...(isMultiline && { '↑↓': 'move', Tab: 'insert a line' }),
    }),
    input() {
      const rowsOf = (line: string, index: number): string[] =>
        breakRows(
          `${color.cyan(isMultiline ? `${index + 1}>`.padStart(3) : 'Lines>')} ${printable(line)}`,
          (process.stdout.columns || 80) - 1,
        );
      const before = [...lines.slice(0, at), editor.line.slice(0, editor.cursor)].flatMap(rowsOf);
      return { rows: lines.flatMap(rowsOf), row: before.length - 1, column: stringWidth(before.at(-1) ?? '') };
    },
    async edit(screen) {
      for (;;) {
        screen.draw();
        const press = await screen.nextPress();
        if (press.name === 'escape') return 'escape';
        if (press.ctrl && press.name === 'd' && !text()) return 'q';
        // Alt with b, d and f works on words.
        if (press.meta && /^[^bdf]$/.test(press.name ?? '')) return press.name ?? '';
        if (press.name === 'return' && isAtEnd() && text()) return 'submit';
        change(press, screen);
      }
    },
  };
}
