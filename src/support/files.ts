import {
  chmodSync,
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from './errors.js';

const RETRY_DELAYS_MS = [5, 10, 25, 50, 100, 200, 400, 600, 600];

/** Windows answers so while a virus scanner, an indexer or a sync client has the file open. */
export function isPassingRefusal(error: unknown): boolean {
  return ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '');
}

export function renamePatiently(from: string, to: string): void {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      renameSync(from, to);
      return;
    } catch (error) {
      if (!isPassingRefusal(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
    }
  }
  renameSync(from, to);
}

/** Writes all or nothing, so that a full disk or a crash leaves no part of a file. `flush` waits for the disk. */
export function writeWithFolders(
  path: string,
  content: string | Uint8Array,
  { flush = false }: { flush?: boolean } = {},
): void {
  mkdirSync(dirname(path), { recursive: true });
  const present = lstatSync(path, { throwIfNoEntry: false });
  if (present && !present.isFile()) {
    // A link or a device is written through, not replaced.
    writeFileSync(path, content);
    return;
  }
  const draft = join(dirname(path), `.kata-${process.pid}.tmp`);
  try {
    writeFileSync(draft, content, { flush });
    if (present) chmodSync(draft, present.mode);
    renamePatiently(draft, path);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    if (error instanceof Error) error.message = error.message.replace(`'${draft}' -> `, '').replace(draft, path);
    throw error;
  }
}

export function writeTree(root: string, files: Iterable<readonly [string, string | Uint8Array]>): void {
  for (const [path, content] of files) writeWithFolders(join(root, path), content);
}

/** Removes the folders above `name` that hold nothing, up to `root`. */
export function removeEmptyFolders(root: string, name: string): void {
  try {
    for (let at = dirname(name); at !== '.'; at = dirname(at)) rmdirSync(join(root, at));
  } catch {
    // The first that holds something ends it.
  }
}

/** Copies a file into a folder under a dated name that no earlier copy has. Gives the copy's path. */
export function keepCopy(file: string, folder: string, stem: string, extension: string): string {
  mkdirSync(folder, { recursive: true });
  const stamp = new Date().toISOString().slice(0, 19).replace(/[T:]/g, '-');
  for (let count = 1; ; count++) {
    const copy = join(folder, `${stem}-${stamp}${count > 1 ? `-${count}` : ''}${extension}`);
    try {
      copyFileSync(file, copy, constants.COPYFILE_EXCL);
      return copy;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

/** A file's first bytes, which tell its type. */
export function startOf(path: string): Buffer {
  const start = Buffer.alloc(8);
  const descriptor = openSync(path, 'r');
  try {
    return start.subarray(0, readSync(descriptor, start));
  } finally {
    closeSync(descriptor);
  }
}
