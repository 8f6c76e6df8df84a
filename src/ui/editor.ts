import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isWindows = process.platform === 'win32';
const FALLBACKS = isWindows ? ['code.cmd', 'notepad.exe'] : ['code', 'nano', 'vim', 'vi'];

/** Waits for an editor in the terminal; one with a window returns at once. Says what went wrong, if anything did. */
export function openInEditor(file: string): Promise<string | undefined> {
  const { VISUAL, EDITOR, PATH = '' } = process.env;
  const isInstalled = (name: string): boolean => PATH.split(delimiter).some((folder) => existsSync(join(folder, name)));
  const editor = VISUAL || EDITOR || FALLBACKS.find(isInstalled);
  if (!editor) return Promise.resolve('No editor was found. Set the EDITOR variable, or open the file yourself.');
  // The shell splits a setting such as "code -w". The path goes in a variable, so that it stays one argument.
  const command = `${editor} ${isWindows ? '"%KATA_FILE%"' : '"$KATA_FILE"'}`;
  const problem = `The editor "${editor}" failed. Set the EDITOR variable, or open the file yourself.`;
  return new Promise((resolve) => {
    spawn(command, { shell: true, stdio: 'inherit', env: { ...process.env, KATA_FILE: file } })
      .on('error', () => resolve(problem))
      .on('exit', (code) => resolve(code === 0 ? undefined : problem));
  });
}
