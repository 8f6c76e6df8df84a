import type { OnProgress } from '../support/progress.js';
import { printable } from '../support/text.js';
import { bar, forTerminal } from './style.js';

export function print(text: string): void {
  process.stdout.write(`${forTerminal(text)}\n`);
}

const notices: string[] = [];

/** What was notified since the last call. A full screen covers standard error, and so shows these itself. */
export const takeNotices = (): string[] => notices.splice(0);

/** To standard error, so that it never mixes with JSON. */
export function notify(message: string): void {
  notices.push(printable(message));
  process.stderr.write(`${forTerminal(printable(message))}\n`);
}

/** Prints the value with `--json`, and otherwise the text for people. */
export async function report(
  options: { json?: boolean },
  value: unknown,
  render: () => string | Promise<string>,
): Promise<void> {
  if (!options.json) return print(await render());
  // JSON escapes most control characters, but not those above DEL.
  const escaped = (control: string): string => `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`;
  process.stdout.write(`${JSON.stringify(value, null, 2).replace(/[\x7f-\x9f]/g, escaped)}\n`);
}

/** A bar on standard error that goes away when the work is done. Silent without a terminal. */
export function progressBar(label: string): OnProgress {
  let drawnAt = 0;
  return (done, total) => {
    if (!process.stderr.isTTY || (done < total && performance.now() - drawnAt < 50)) return;
    drawnAt = performance.now();
    process.stderr.write(`\r\x1b[K${done < total ? `${label} ${bar(done / total, 30)} ${done}/${total}` : ''}`);
  };
}

/** Whether there is a person at a terminal to ask. */
export function isInteractive(options: { json?: boolean } = {}): boolean {
  return !options.json && process.stdin.isTTY === true && process.stdout.isTTY === true && process.env.TERM !== 'dumb';
}
