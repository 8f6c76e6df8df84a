import { renderKeys, renderKeysInBrief } from './chrome.js';
import { type Keyboard, type Press, takeKeyboard } from './keyboard.js';
import { takeNotices } from './output.js';
import { color, forTerminal, symbols, textWidth } from './style.js';
import { breakRows, wrap } from './wrap.js';

/** Text that is being typed, and the cursor's place in its rows, from 0. */
export interface Input {
  rows: string[];
  row: number;
  column: number;
}

export interface View {
  header: string;
  /** Blocks of the scrolling part. One that is absent takes no room. */
  sections: (string | false | undefined)[];
  /** Always in sight. */
  status?: string | undefined;
  /** In sight where there is room. In a low terminal it scrolls, above the sections. */
  detail?: string | undefined;
  input?: Input | undefined;
  keys: Record<string, string>;
  /** Where that is more than the width of text. */
  width?: number | undefined;
}

/** The whole terminal: a fixed header and footer around text that scrolls. */
export interface Screen extends Pick<Keyboard, 'nextPress' | 'lend'> {
  /** `focus` is the index of a section to bring into view. */
  draw(focus?: number): void;
  /** False for a key that does not scroll. */
  scroll(key: string): boolean;
  /** The next key that does not scroll: a character, or "return", or "escape". */
  nextKey(): Promise<string>;
  close(): void;
}

const LOW_TERMINAL_ROWS = 18;
const INPUT_SHARE = 1 / 4;

export async function withScreen<Result>(
  render: () => View,
  work: (screen: Screen) => Promise<Result>,
): Promise<Result> {
  const screen = openScreen(render);
  try {
    return await work(screen);
  } finally {
    screen.close();
  }
}

function openScreen(render: () => View): Screen {
  const { stdout } = process;
  const keyboard = takeKeyboard(() => draw());
  const toRows = rowBreaker();
  let top = 0;
  let pageHeight = 1;
  let showsAllKeys = false;
  const notices: string[] = [];

  function draw(focus?: number): void {
    if (!keyboard.isHeld()) return;
    const { header, sections, status, detail, input, keys, width = textWidth() } = render();
    const height = stdout.rows || 24;
    const isLow = height < LOW_TERMINAL_ROWS;
    const typing = input && around(input, Math.max(Math.floor(height * INPUT_SHARE), 1));
    const keyRows = toRows(isLow && !showsAllKeys ? renderKeysInBrief(keys, !input) : renderKeys(keys));
    notices.push(...takeNotices());
    const footer = [
      ...notices.flatMap((notice) => toRows(color.yellow(wrap(notice)))),
      ...toRows(status && wrap(status)),
      ...toRows(!isLow && detail),
      ...(typing?.rows ?? []),
      ...keyRows,
    ];
    const blocks = [isLow && detail, ...sections].map((section) => (section ? [...toRows(section), ''] : []));
    const body = blocks.flat().slice(0, -1);
    pageHeight = Math.max(height - footer.length - (isLow ? 2 : 3), 1);
    if (focus !== undefined) top = focus && blocks.slice(0, focus + 1).flat().length;
    top = Math.max(0, Math.min(top, body.length - pageHeight));
    const [above, below] = [top > 0 ? `↑ ${top} more` : '', body.length - top - pageHeight];
    const more = below > 0 ? `↓ ${below} more: ${input ? 'PgDn' : 'arrow keys'} or ${input ? '↓' : 'space'}` : '';
    const rows = [
      forTerminal(header),
      ...(isLow ? [] : [rule(above, width)]),
      ...Array.from({ length: pageHeight }, (_, index) => body[top + index] ?? ''),
      rule(isLow ? more || above : more, width),
      ...footer,
    ].slice(-height);
    const cursorRow = typing && rows.length - keyRows.length - typing.rows.length + typing.row + 1;
    const cursor = typing ? `\x1b[${cursorRow};${typing.column + 1}H\x1b[?25h` : '';
    // Row by row, not by clearing, so that nothing flickers.
    stdout.write(`\x1b[?25l${rows.map((row, index) => `\x1b[${index + 1}H\x1b[2K${row}`).join('')}${cursor}`);
  }

  function scroll(key: string): boolean {
    const steps: [keys: string[], step: number][] = [
      [['up', 'k'], -1],
      [['down', 'j'], 1],
      [['pageup', 'b'], -pageHeight],
      [['pagedown', 'space'], pageHeight],
      [['home', 't'], -top],
      [['end'], 1e6],
    ];
    const step = steps.find(([keys]) => keys.includes(key))?.[1];
    if (step === undefined) return false;
    top += step;
    draw();
    return true;
  }

  async function nextPress(): Promise<Press> {
    const press = await keyboard.nextPress();
    notices.length = 0;
    return press;
  }

  async function nextKey(): Promise<string> {
    for (;;) {
      const { name, text = '', ctrl } = await nextPress();
      if (ctrl && name === 'd') return 'q';
      showsAllKeys = text === '?' && !showsAllKeys;
      if (ctrl || text === '?') draw();
      else if (!scroll(name || text)) return name || text;
    }
  }

  return { draw, scroll, nextKey, nextPress, lend: keyboard.lend, close: keyboard.release };
}

const REMEMBERED_TEXTS = 32;

/** Breaks a text at the terminal's edge. Most texts are those of the last draw, and are not measured again. */
function rowBreaker(): (text: string | false | undefined) => string[] {
  const known = new Map<string, string[]>();
  let knownWidth = 0;
  return (text) => {
    if (!text) return [];
    const width = process.stdout.columns || 80;
    if (width !== knownWidth || known.size > REMEMBERED_TEXTS) known.clear();
    knownWidth = width;
    const rows =
      known.get(text) ??
      forTerminal(text)
        .split('\n')
        .flatMap((line) => breakRows(line, width));
    known.set(text, rows);
    return rows;
  };
}

/** At most `height` rows, with the cursor's among them. */
function around({ rows, row, column }: Input, height: number): Input {
  const first = Math.max(0, Math.min(row - (height >> 1), rows.length - height));
  return { rows: rows.slice(first, first + height), row: row - first, column };
}

/** A note that is too long loses what follows its colon. */
function rule(note: string, width: number): string {
  const label = note && forTerminal(` ${note.length + 4 > width ? note.split(':')[0] : note} `);
  const line = (length: number): string => color.dim(symbols.rule.repeat(Math.max(length, 0)));
  return line(width - label.length - 2) + color.yellow(label) + line(2);
}
