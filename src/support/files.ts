import { closeSync, constants, copyFileSync, mkdirSync, openSync, readSync, rmdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { errorCode } from './errors.js';

export function writeWithFolders(path: string, content: string | Uint8Array): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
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
