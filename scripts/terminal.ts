import { setTimeout as sleep } from 'node:timers/promises';
import { spawn } from '@lydell/node-pty';
import xterm from '@xterm/headless';

/** A program in a real pseudo-terminal, for the tests, the benchmark and the README's picture. */
export interface Terminal {
  pid: number;
  emulator: xterm.Terminal;
  /** The rows on screen. */
  screen(): string;
  /** All that the program wrote. */
  raw(): string;
  type(keys: string): void;
  /** Resolves with the screen as soon as it shows all the texts at once. A frame may arrive in pieces, so name them all. */
  until(...wanted: (string | RegExp)[]): Promise<string>;
  exited: Promise<number>;
  kill(signal?: string): void;
}

const PATIENCE_MS = 60_000;
const MAX_RAW_LENGTH = 1_000_000;

export function openTerminal(
  args: string[],
  cwd: string,
  env: Record<string, string> = {},
  { cols = 80, rows = 24, program = process.execPath }: { cols?: number; rows?: number; program?: string } = {},
): Terminal {
  const size = { cols, rows };
  const emulator = new xterm.Terminal({ ...size, allowProposedApi: true });
  const { CI: _ci, npm_command: _npm, NO_COLOR: _plain, FORCE_COLOR: _forced, ...inherited } = process.env;
  const child = spawn(program, args, { ...size, cwd, name: 'xterm-256color', env: { ...inherited, ...env } });
  let raw = '';
  let onDrawn = (): void => {};
  child.onData((data) => {
    raw = (raw + data).slice(-MAX_RAW_LENGTH);
    emulator.write(data, () => onDrawn());
  });
  const screen = (): string => {
    const buffer = emulator.buffer.active;
    return Array.from({ length: size.rows }, (_, row) =>
      buffer.getLine(buffer.baseY + row)?.translateToString(true),
    ).join('\n');
  };
  return {
    pid: child.pid,
    emulator,
    screen,
    raw: () => raw,
    type: (keys) => child.write(keys),
    kill: (signal) => child.kill(signal),
    exited: new Promise((resolve) => child.onExit(({ exitCode }) => void sleep(50).then(() => resolve(exitCode)))),
    until: (...wanted) =>
      new Promise((resolve, reject) => {
        const timer = setTimeout(
          () => reject(new Error(`The screen never showed ${wanted.join(' with ')}:\n${screen()}`)),
          PATIENCE_MS,
        );
        onDrawn = () => {
          const shown = screen();
          if (!wanted.every((text) => (typeof text === 'string' ? shown.includes(text) : text.test(shown)))) return;
          clearTimeout(timer);
          onDrawn = () => {};
          resolve(shown);
        };
        onDrawn();
      }),
  };
}
