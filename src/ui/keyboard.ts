import { emitKeypressEvents, type Key } from 'node:readline';

export interface Press extends Key {
  text: string | undefined;
}

/** The whole terminal, in raw mode. It is given back however the process ends. */
export interface Keyboard {
  isHeld(): boolean;
  nextPress(): Promise<Press>;
  /** Hands the terminal to another program, or another screen, for a while. */
  lend<Result>(work: () => Promise<Result>): Promise<Result>;
  release(): void;
}

const ENTER = '\x1b[?1049h\x1b[?25l';
const LEAVE = '\x1b[?25h\x1b[?1049l';
const INTERRUPTED = 130;

export function takeKeyboard(redraw: () => void): Keyboard {
  const { stdin, stdout } = process;
  const typed: Press[] = [];
  let deliver: ((press: Press) => void) | undefined;
  let isHeld = false;
  let previous: string | undefined;

  function onKey(text: string | undefined, key: Key): void {
    // A pasted line may end in both a return and a line feed.
    const isEcho = key.name === 'enter' && previous === 'return';
    previous = key.name;
    if (key.ctrl && key.name === 'c') process.exit(INTERRUPTED);
    if (key.ctrl && key.name === 'z' && process.platform !== 'win32') {
      // The whole job, as the terminal would: the shell waits for npm or npx, when they started kata.
      void lend(async () => process.kill(0, 'SIGTSTP'));
    } else if (!isEcho) {
      const press = { ...key, text, ...(key.name === 'enter' && { name: 'return' }) };
      if (deliver) deliver(press);
      else typed.push(press);
      deliver = undefined;
    }
  }

  function hold(): void {
    isHeld = true;
    emitKeypressEvents(stdin);
    stdin.setRawMode(true).on('keypress', onKey).resume();
    stdout.on('resize', redraw).write(ENTER);
    process.on('exit', release);
  }

  function release(): void {
    if (!isHeld) return;
    isHeld = false;
    process.off('exit', release);
    stdout.off('resize', redraw).write(LEAVE);
    stdin.off('keypress', onKey).setRawMode(false).pause();
  }

  async function lend<Result>(work: () => Promise<Result>): Promise<Result> {
    release();
    try {
      return await work();
    } finally {
      hold();
      redraw();
    }
  }

  hold();
  return {
    isHeld: () => isHeld,
    lend,
    release,
    nextPress: () =>
      new Promise((resolve) => {
        const press = typed.shift();
        if (press) resolve(press);
        else deliver = resolve;
      }),
  };
}
