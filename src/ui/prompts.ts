import { checkbox, confirm, input, search, select } from '@inquirer/prompts';
import './prompt-guard.js';
import { renderKeys } from './chrome.js';
import { color, forTerminal, isAscii, symbols } from './style.js';

const theme = {
  prefix: { idle: color.blue('?'), done: color.green(symbols.pass) },
  spinner: { frames: ['?'] },
  icon: { cursor: symbols.cursor, ...(isAscii && { checked: '[x]', unchecked: '[ ]' }) },
  style: {
    answer: color.cyan,
    highlight: color.cyan,
    searchTerm: color.cyan,
    message: (text: string) => color.bold(text),
    error: (text: string) => color.red(`> ${text}`),
    defaultAnswer: (text: string) => color.dim(`(${text})`),
    keysHelpTip: (keys: [string, string][]) =>
      forTerminal(renderKeys(Object.fromEntries(keys.map(([key, action]) => [key.replace('⏎', 'Enter'), action])))),
  },
};

export interface Choice<Value> {
  value: Value;
  name: string;
}

export function askYesNo(message: string): Promise<boolean> {
  return confirm({ message, default: false, theme });
}

/** `problemWith` says what is wrong with an answer. Without it, any answer will do but an empty one. */
export async function askText(
  message: string,
  preset?: string,
  problemWith: (answer: string) => string | undefined = (answer) => (answer ? undefined : 'Type an answer.'),
): Promise<string> {
  const validate = (answer: string): string | boolean => problemWith(answer.trim()) ?? true;
  return (await input({ message, theme, validate, ...(preset !== undefined && { default: preset }) })).trim();
}

export function askOne<Value>(message: string, choices: Choice<Value>[]): Promise<Value> {
  return select({ message, choices, theme });
}

export function askSome<Value>(message: string, choices: (Choice<Value> & { short: string })[]): Promise<Value[]> {
  return checkbox({ message, choices, theme, required: true, pageSize: pageSize(), loop: false });
}

const pageSize = (): number => Math.max((process.stdout.rows || 24) - 5, 3);

/** Undefined when the user leaves with Escape. */
export async function askBySearch<Value>(
  message: string,
  find: (term: string) => Choice<Value>[],
  preset: Value,
): Promise<Value | undefined> {
  const leaving = new AbortController();
  const onKey = (_: unknown, { name }: { name?: string }): void => void (name === 'escape' && leaving.abort());
  process.stdin.on('keypress', onKey);
  try {
    return await search(
      { message, source: (term) => find(term ?? ''), default: preset, pageSize: pageSize(), theme },
      { signal: leaving.signal, clearPromptOnDone: true },
    );
  } catch (error) {
    if (leaving.signal.aborted) return undefined;
    throw error;
  } finally {
    process.stdin.off('keypress', onKey);
  }
}
