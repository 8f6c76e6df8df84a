import { copyFileSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { hasSeveralFiles, isUntouched, starterOf } from '../kata/attempt.js';
import { type Kata, SOLUTION_FILE } from '../kata/kata.js';
import { localDate } from '../support/dates.js';
import { keepCopy, removeEmptyFolders, writeTree } from '../support/files.js';
import { STATE_FOLDER } from '../workspace/layout.js';
import { readWork, workNames } from '../workspace/work.js';

export const backupsIn = (root: string): string => join(root, STATE_FOLDER, 'backups');

/** Puts the starter back, and takes away what was added to it. Gives the path of the copy of the work, if there was any. */
export function restoreStarter(root: string, kata: Kata, folder: string): string | undefined {
  const [work, starter] = [readWork(kata, folder), starterOf(kata)];
  if (work && isUntouched(kata, work)) return undefined;
  const copy = work && keepWork(kata, folder, backupsIn(root));
  for (const name of workNames(kata, folder).filter((each) => !Object.hasOwn(starter, each))) {
    rmSync(join(folder, name));
    removeEmptyFolders(folder, name);
  }
  writeTree(folder, Object.entries(starter));
  return copy;
}

function keepWork(kata: Kata, folder: string, backups: string): string {
  if (!hasSeveralFiles(kata)) return keepCopy(join(folder, SOLUTION_FILE), backups, kata.id, '.ts');
  mkdirSync(backups, { recursive: true });
  const copy = mkdtempSync(join(backups, `${kata.id}-${localDate(new Date())}-`));
  for (const name of workNames(kata, folder)) {
    mkdirSync(dirname(join(copy, name)), { recursive: true });
    copyFileSync(join(folder, name), join(copy, name));
  }
  return copy;
}
