import { Buffer } from 'node:buffer';
import path from 'node:path';
import { host } from '../host.js';

export type PathLike = string | URL;
export type Folder = Map<string, Entry>;
/** A file that is still a string is as the pack has it, in base64. */
export type Entry = Folder | { content: Buffer | string };

const DATA = 'data';
const REASONS = {
  ENOENT: 'no such file or directory',
  EEXIST: 'file already exists',
  EISDIR: 'illegal operation on a directory',
  ENOTDIR: 'not a directory',
  ENOTEMPTY: 'directory not empty',
};

export function failure(code: keyof typeof REASONS, syscall: string, file: PathLike): Error {
  return Object.assign(new Error(`${code}: ${REASONS[code]}, ${syscall} '${file}'`), {
    code,
    syscall,
    path: String(file),
  });
}

let mounted: Folder | undefined;

/** Filled on first use, which comes after the point that each test file starts from. */
function root(): Folder {
  if (mounted) return mounted;
  mounted = new Map([['tmp', new Map()]]);
  for (const [file, content] of Object.entries<string>(JSON.parse(host.data()) ?? {})) {
    const names = [DATA, ...file.split('/')];
    folderAt(mounted, names.slice(0, -1)).set(names.at(-1) ?? '', { content });
  }
  return mounted;
}

function folderAt(from: Folder, names: string[]): Folder {
  return names.reduce((folder, name) => {
    const next = folder.get(name) ?? new Map();
    if (!(next instanceof Map)) throw failure('ENOTDIR', 'mkdir', names.join('/'));
    folder.set(name, next);
    return next;
  }, from);
}

/** `data/words.txt` is also `words.txt`, so a project's own paths keep working. */
function namesOf(file: PathLike): string[] {
  const text = file instanceof URL ? decodeURIComponent(file.pathname) : file;
  const names = path.resolve(text).split('/').filter(Boolean);
  const [first = ''] = names;
  const data = root().get(DATA);
  return !root().has(first) && data instanceof Map && data.has(first) ? [DATA, ...names] : names;
}

export interface Place {
  /** Undefined when a folder on the way is missing. */
  parent: Folder | undefined;
  name: string;
  entry: Entry | undefined;
}

export function locate(file: PathLike): Place {
  let place: Place = { parent: undefined, name: '', entry: root() };
  for (const name of namesOf(file)) {
    const parent = place.entry instanceof Map ? place.entry : undefined;
    place = { parent, name, entry: parent?.get(name) };
  }
  return place;
}

export function existing(file: PathLike, syscall: string): Place & { entry: Entry } {
  const { entry, ...place } = locate(file);
  if (!entry) throw failure('ENOENT', syscall, file);
  return { ...place, entry };
}

export function makeFolders(file: PathLike): void {
  folderAt(root(), namesOf(file));
}

/** A copy, which the caller may change. */
export function bytesOf(file: PathLike): Buffer {
  const { entry } = existing(file, 'open');
  if (entry instanceof Map) throw failure('EISDIR', 'read', file);
  return typeof entry.content === 'string' ? Buffer.from(entry.content, 'base64') : Buffer.from(entry.content);
}

export function store(file: PathLike, entry: Entry, syscall: string): void {
  const { parent, name, entry: present } = locate(file);
  if (present instanceof Map) throw failure('EISDIR', syscall, file);
  if (!parent) throw failure('ENOENT', syscall, file);
  parent.set(name, entry);
}
