import { emitKeypressEvents, type Key } from 'node:readline';
import { color, forTerminal, symbols, textWidth } from './style.js';
import { breakRows } from './wrap.js';

export interface View {
  header: string;
  /** Blocks of the scrolling part. One that is absent takes no room. */
  sections: (string | false | undefined)[];
  footer: string;
}

/** The whole terminal: a fixed header and footer around text that scrolls. */
export interface Screen {
  /** `focus` is the index of a section to bring into view. */
  draw(focus?: number): void;
  /** The next key that does not scroll: a character, or "return", or "escape". */
  nextKey(): Promise<string>;
  /** Hands the terminal to another program for a while. */
  lend<Result>(work: () => Promise<Result>): Promise<Result>;
  close(): void;
}

const ENTER = '\x1b[?1049h\x1b[?25l';
const LEAVE = '\x1b[?25h\x1b[?1049l';
const INTERRUPTED = 130;

export function openScreen(render: () => View): Screen {
  const { stdin, stdout } = process;
  const typed: string[] = [];
  let deliver: ((key: string) => void) | undefined;
  let isActive = false;
  let top = 0;
  let pageHeight = 1;

  function draw(focus?: number): void {
    if (!isActive) return;
    const toRows = (text: string): string[] =>
      forTerminal(text)
        .split('\n')
        .flatMap((line) => breakRows(line, stdout.columns || 80));
    const view = render();
    const [header, footer] = [toRows(view.header), toRows(view.footer)];
    const sections = view.sections.map((section) => (section ? [...toRows(section), ''] : []));
    const body = sections.flat().slice(0, -1);
    pageHeight = Math.max((stdout.rows || 24) - header.length - footer.length - 2, 1);
    if (focus !== undefined) top = sections.slice(0, focus).flat().length;
    top = Math.max(0, Math.min(top, body.length - pageHeight));
    const below = body.length - top - pageHeight;
    const rows = [
      ...header,
      rule(top > 0 ? `↑ ${top} more` : ''),
      ...Array.from({ length: pageHeight }, (_, index) => body[top + index] ?? ''),
      rule(below > 0 ? `↓ ${below} more: arrow keys or space` : ''),
      ...footer,
    ];
    // Row by row, not by clearing, so that nothing flickers.
    stdout.write(rows.map((row, index) => `\x1b[${index + 1}H\x1b[2K${row}`).join(''));
  }

  function onKey(text: string | undefined, { name = '', ctrl }: Key): void {
    const steps: Record<string, number> = {
      up: -1,
      k: -1,
      down: 1,
      j: 1,
      pageup: -pageHeight,
      b: -pageHeight,
      pagedown: pageHeight,
      space: pageHeight,
      home: -top,
      t: -top,
      end: 1e6,
    };
    if (ctrl && name === 'c') process.exit(INTERRUPTED);
    if (ctrl && name === 'z' && process.platform !== 'win32') {
      void lend(async () => process.kill(process.pid, 'SIGTSTP'));
    } else if (ctrl && name !== 'd') {
      draw();
    } else if (steps[name] !== undefined) {
      top += steps[name];
      draw();
    } else {
      const key = ctrl ? 'q' : name === 'enter' ? 'return' : name || (text ?? '');
      if (deliver) deliver(key);
      else typed.push(key);
      deliver = undefined;
    }
  }

  const onResize = (): void => draw();

  function enter(): void {
    isActive = true;
    emitKeypressEvents(stdin);
    stdin.setRawMode(true).on('keypress', onKey).resume();
    stdout.on('resize', onResize).write(ENTER);
    process.on('exit', leave);
  }

  function leave(): void {
    if (!isActive) return;
    isActive = false;
    process.off('exit', leave);
    stdout.off('resize', onResize).write(LEAVE);
    stdin.off('keypress', onKey).setRawMode(false).pause();
  }

  async function lend<Result>(work: () => Promise<Result>): Promise<Result> {
    leave();
    try {
      return await work();
    } finally {
      enter();
      draw();
    }
  }

  enter();
  return {
    draw,
    lend,
    close: leave,
    nextKey: () =>
      new Promise((resolve) => {
        const key = typed.shift();
        if (key === undefined) deliver = resolve;
        else resolve(key);
      }),
  };
}

function rule(note: string): string {
  const label = note && forTerminal(` ${note} `);
  const line = (length: number): string => color.dim(symbols.rule.repeat(Math.max(length, 0)));
  return line(textWidth() - label.length - 2) + color.yellow(label) + line(2);
}
