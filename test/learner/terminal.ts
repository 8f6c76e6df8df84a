import { onTestFinished } from 'vitest';
import { openTerminal } from '../../scripts/terminal.js';
import { BIN } from '../support/cli.js';

export const [ENTER, ESCAPE, UP, DOWN, BACKSPACE, PAGE_DOWN] = ['\r', '\x1b', '\x1b[A', '\x1b[B', '\x7f', '\x1b[6~'];

export const open = (folder, args, env = {}, nodeArgs = [], size = {}) =>
  openProgram(folder, [...nodeArgs, BIN, ...args.split(' ')], env, size);

export function openProgram({ path }, args, env, options) {
  const terminal = openTerminal(args, path, env, options);
  onTestFinished(() => terminal.kill('SIGKILL'));
  const press = (keys, ...wanted) => {
    terminal.type(keys);
    return terminal.until(...wanted);
  };
  return { ...terminal, press };
}
