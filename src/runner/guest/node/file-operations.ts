import { Buffer } from 'node:buffer';
import {
  bytesOf,
  type Entry,
  existing,
  type Folder,
  failure,
  locate,
  makeFolders,
  type PathLike,
  store,
} from './disk.js';

type Options = BufferEncoding | null | { encoding?: BufferEncoding | null; flag?: string };
type Content = string | Uint8Array;

const settingsOf = (options: Options | undefined): Exclude<Options, string | null> =>
  typeof options === 'string' ? { encoding: options } : (options ?? {});

function describe(entry: Entry): object {
  const isFolder = entry instanceof Map;
  return { isFile: () => !isFolder, isDirectory: () => isFolder, isSymbolicLink: () => false };
}

function below(folder: Folder, isDeep: boolean): [string, Entry][] {
  return [...folder]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([name, entry]): [string, Entry][] => [
      [name, entry],
      ...(isDeep && entry instanceof Map ? below(entry, true) : []).map(([inner, each]): [string, Entry] => [
        `${name}/${inner}`,
        each,
      ]),
    ]);
}

function writeFile(file: PathLike, content: Content, options?: Options): void {
  const { encoding, flag = 'w' } = settingsOf(options);
  if (typeof content !== 'string' && !(content instanceof Uint8Array)) {
    throw new TypeError(
      'The "data" argument must be of type string or an instance of Buffer, TypedArray, or DataView.',
    );
  }
  const exists = locate(file).entry !== undefined;
  if (exists && flag.includes('x')) throw failure('EEXIST', 'open', file);
  const bytes = typeof content === 'string' ? Buffer.from(content, encoding ?? 'utf8') : Buffer.from(content);
  store(file, { content: exists && flag.includes('a') ? Buffer.concat([bytesOf(file), bytes]) : bytes }, 'open');
}

function stat(file: PathLike, options?: { throwIfNoEntry?: boolean }): object | undefined {
  if (options?.throwIfNoEntry === false && !locate(file).entry) return undefined;
  const { entry } = existing(file, 'stat');
  return {
    ...describe(entry),
    size: entry instanceof Map ? 0 : bytesOf(file).length,
    mtime: new Date(),
    mtimeMs: Date.now(),
  };
}

function remove(
  file: PathLike,
  syscall: string,
  problemOf: (entry: Entry) => Parameters<typeof failure>[0] | false,
): void {
  const { parent, name, entry } = existing(file, syscall);
  const problem = problemOf(entry);
  if (problem) throw failure(problem, syscall, file);
  parent?.delete(name);
}

function mkdir(file: PathLike, options?: { recursive?: boolean }): void {
  if (options?.recursive) makeFolders(file);
  else if (locate(file).entry) throw failure('EEXIST', 'mkdir', file);
  else store(file, new Map(), 'mkdir');
}

/** Each is offered three ways: as `nameSync`, with a callback, and with a promise. */
export const OPERATIONS = {
  readFile(file: PathLike, options?: Options): Buffer | string {
    const { encoding } = settingsOf(options);
    return encoding ? bytesOf(file).toString(encoding) : bytesOf(file);
  },
  writeFile,
  appendFile: (file: PathLike, content: Content, options?: Options): void =>
    writeFile(file, content, { flag: 'a', ...settingsOf(options) }),
  copyFile: (from: PathLike, to: PathLike): void => writeFile(to, bytesOf(from)),
  access: (file: PathLike): void => void existing(file, 'access'),
  stat,
  lstat: stat,
  readdir(file: PathLike, options?: { withFileTypes?: boolean; recursive?: boolean }): unknown[] {
    const { entry } = existing(file, 'scandir');
    if (!(entry instanceof Map)) throw failure('ENOTDIR', 'scandir', file);
    return below(entry, options?.recursive ?? false).map(([name, each]) =>
      options?.withFileTypes ? { name: name.split('/').at(-1), ...describe(each) } : name,
    );
  },
  mkdir,
  mkdtemp(prefix: string): string {
    const folder = prefix + Math.random().toString(36).slice(2, 8);
    mkdir(folder);
    return folder;
  },
  rename(from: PathLike, to: PathLike): void {
    const { parent, name, entry } = existing(from, 'rename');
    if (locate(to).entry === entry) return;
    store(to, entry, 'rename');
    parent?.delete(name);
  },
  unlink: (file: PathLike): void => remove(file, 'unlink', (entry) => entry instanceof Map && 'EISDIR'),
  rmdir: (file: PathLike): void =>
    remove(file, 'rmdir', (entry) => (entry instanceof Map ? entry.size > 0 && 'ENOTEMPTY' : 'ENOTDIR')),
  rm(file: PathLike, options?: { recursive?: boolean; force?: boolean }): void {
    if (options?.force && !locate(file).entry) return;
    remove(file, 'rm', (entry) => entry instanceof Map && !options?.recursive && 'EISDIR');
  },
};
