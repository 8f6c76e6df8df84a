import { spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isWindows = process.platform === 'win32';
const FALLBACKS = isWindows ? ['code.cmd', 'notepad.exe'] : ['code', 'nano', 'vim', 'vi'];
const EXTENSIONS = isWindows ? ['', '.exe', '.cmd', '.bat'] : [''];

/** Waits for an editor in the terminal; one with a window returns at once. Says what went wrong, if anything did. */
export function openInEditor(file: string): Promise<string | undefined> {
  const { VISUAL, EDITOR, PATH = '' } = process.env;
  const isInstalled = (name: string): boolean => PATH.split(delimiter).some((folder) => existsSync(join(folder, name)));
  const editor = VISUAL?.trim() || EDITOR?.trim() || FALLBACKS.find(isInstalled);
  if (!editor) return Promise.resolve('No editor was found. Set the EDITOR variable, or open the file yourself.');
  // The shell splits a setting such as "code -w". Paths go in variables, so that each stays one argument.
  const variable = (name: string): string => (isWindows ? `"%${name}%"` : `"$${name}"`);
  const program = programPathIn(editor);
  const command = `${program && variable('KATA_EDITOR')}${editor.slice(program.length)} ${variable('KATA_FILE')}`;
  const problem = `The editor "${editor}" failed. Set the EDITOR variable, or open the file yourself.`;
  return new Promise((resolve) => {
    spawn(command, { shell: true, stdio: 'inherit', env: { ...process.env, KATA_EDITOR: program, KATA_FILE: file } })
      .on('error', () => resolve(problem))
      .on('exit', (code) => resolve(code === 0 ? undefined : problem));
  });
}

/** The longest start of a setting that is the path of a file, spaces and all. Empty when there is none. */
function programPathIn(setting: string): string {
  const starts = setting.split(' ').map((_, index, words) => words.slice(0, index + 1).join(' '));
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  return starts.findLast((start) => EXTENSIONS.some((extension) => isFile(start + extension))) ?? '';
}
