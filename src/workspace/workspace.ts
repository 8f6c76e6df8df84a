import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { mainFileOf } from '../kata/attempt.js';
import type { Kata, Pack } from '../kata/kata.js';
import { loadPack } from '../pack/load.js';
import { KataError, type Warn } from '../support/errors.js';
import { readTextIfPresent } from '../support/text.js';
import { hasConflict } from './conflict.js';
import { packNamed } from './handouts.js';
import { LAYOUT_FORMAT, type Layout, STATE_FOLDER } from './layout.js';
import { keyOf, PROGRESS_FORMAT, type Progress } from './progress.js';
import { openStore, type Store } from './store.js';

export { STATE_FOLDER };
export const DEFAULT_FOLDER = 'kata-workspace';
export const PROGRESS_FILE = 'progress.json';
const LAYOUT_FILE = 'workspace.json';

export interface Workspace {
  root: string;
  pack: Pack;
  progress: Store<Progress>;
  layout: Store<Layout>;
  /** Where the learner's files for a kata are. */
  folderOf(kata: Kata): string;
  /** The one to open first. */
  fileOf(kata: Kata): string;
}

export function isWorkspace(folder: string): boolean {
  const names = [LAYOUT_FILE, PROGRESS_FILE];
  return names.some((name) => existsSync(join(folder, STATE_FOLDER, name)));
}

/** Looks in the given folder alone, or else in this folder, its parents and ./kata-workspace. */
export function findWorkspace(folder: string | undefined): string | undefined {
  if (folder !== undefined) return [resolve(folder)].find(isWorkspace);
  const candidates = [process.cwd()];
  for (let at = process.cwd(); dirname(at) !== at; at = dirname(at)) candidates.push(dirname(at));
  return [...candidates, resolve(DEFAULT_FOLDER)].find(isWorkspace);
}

/** Writes only to mend its own files. Without `packName`, uses the pack that the workspace remembers. */
export async function openWorkspace(root: string, packName: string | undefined, warn: Warn): Promise<Workspace> {
  const layout = openStore(join(root, STATE_FOLDER, LAYOUT_FILE), LAYOUT_FORMAT, warn);
  const progress = openStore(join(root, STATE_FOLDER, PROGRESS_FILE), PROGRESS_FORMAT, warn);
  const known = await layout.read();
  // A conflict in either file is merged by any command.
  if (hasConflict(readTextIfPresent(join(root, STATE_FOLDER, PROGRESS_FILE)) ?? '')) await progress.read();
  const pack = await loadPack(packName === undefined ? rememberedPack(root, known.pack) : packNamed(root, packName));
  return { root, pack, progress, layout, ...locators(root, pack, known) };
}

export function locators(root: string, pack: Pack, layout: Layout): Pick<Workspace, 'folderOf' | 'fileOf'> {
  const folderOf = (kata: Kata): string => {
    // A renumbered kata stays in its old folder until the next "start" or "init".
    const earlier = layout.katas[keyOf(pack, kata)]?.folder ?? kata.folder;
    const hasStayed = earlier !== kata.folder && existsSync(join(root, earlier));
    return join(root, hasStayed ? earlier : kata.folder);
  };
  return { folderOf, fileOf: (kata) => join(folderOf(kata), mainFileOf(kata)) };
}

function rememberedPack(root: string, places: string[]): string | undefined {
  const found = places.map((place) => resolve(root, place)).find(existsSync);
  if (found || places.length === 0) return found;
  throw new KataError(
    `This workspace uses the pack ${places[1] ?? places[0]}, which is no longer there. Say where it is now: kata init --pack <folder or zip>`,
  );
}
