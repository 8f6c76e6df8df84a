import { copyFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { mainFileOf, starterOf } from '../kata/attempt.js';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { removeEmptyFolders } from '../support/files.js';
import { builtInPackPath } from '../support/install.js';
import { portablePath } from '../support/paths.js';
import { kataContents, rootContents } from './contents.js';
import type { Layout, Written } from './layout.js';
import { keyOf } from './progress.js';
import { type Refreshed, refresh } from './refresh.js';
import { readWork } from './work.js';
import { STATE_FOLDER, type Workspace } from './workspace.js';

export interface SyncReport extends Refreshed {
  /** Ids of code katas. */
  added: string[];
  moved: string[];
  /** Where the workspace's earlier pack is, when this one has none of its katas. */
  earlierPack?: string;
}

/** Brings the workspace up to date with its pack. It replaces only files that the learner never changed. */
export async function syncWorkspace({ root, pack, layout, progress }: Workspace): Promise<SyncReport> {
  // First, so that a file from a newer version stops this before anything is written.
  await (progress.isNew() ? progress.update(() => {}) : progress.read());
  return layout.update((known) => {
    const report: SyncReport = { added: [], moved: [], refreshed: [], kept: [] };
    const places = placesOf(root, pack);
    const isOther = known.pack[0] !== places[0] && !pack.katas.some((kata) => known.katas[keyOf(pack, kata)]);
    if (isOther && Object.keys(known.katas).length > 0) {
      report.earlierPack = known.pack[0] === undefined ? 'built-in' : resolve(root, known.pack[0]);
    }
    known.pack = places;
    known.written = refresh(root, rootContents(pack), known.written, report);
    for (const kata of pack.katas.filter((kata) => !isQuiz(kata))) {
      const earlier = known.katas[keyOf(pack, kata)];
      if (!earlier) report.added.push(kata.id);
      const folder = settleFolder(root, kata, earlier, report);
      const before = earlier?.written ?? {};
      const removed = removedByLearner(kata, join(root, folder), before);
      const written = refresh(join(root, folder), kataContents(kata), before, report, removed);
      known.katas[keyOf(pack, kata)] = { folder, written };
    }
    return report;
  });
}

/** The relative path serves when both move together, the absolute one when the workspace moves alone. */
function placesOf(root: string, { location, assignment }: Pack): string[] {
  if (location === builtInPackPath) return [];
  const places = [portablePath(root, location), location];
  if (!assignment || !statSync(location).isFile()) return places;
  // A handout holds no secrets, and downloads get deleted.
  const copy = `${STATE_FOLDER}/handouts/${assignment.id}.zip`;
  if (location === join(root, copy)) return [copy];
  mkdirSync(dirname(join(root, copy)), { recursive: true });
  copyFileSync(location, join(root, copy));
  return [...places, copy];
}

/** Moves a renumbered kata's folder, with all that the learner put in it. */
function settleFolder(
  root: string,
  kata: Kata,
  earlier: Layout['katas'][string] | undefined,
  report: SyncReport,
): string {
  if (!earlier || earlier.folder === kata.folder || !existsSync(join(root, earlier.folder))) return kata.folder;
  if (existsSync(join(root, kata.folder))) return earlier.folder;
  mkdirSync(join(root, kata.track), { recursive: true });
  renameSync(join(root, earlier.folder), join(root, kata.folder));
  removeEmptyFolders(root, earlier.folder);
  report.moved.push(kata.id);
  return kata.folder;
}

/** A starter's file that the learner removed or renamed stays away, until "reset" or until no work is left. */
function removedByLearner(kata: Kata, folder: string, before: Written): string[] {
  const isGone = (name: string): boolean => Object.hasOwn(before, name) && !existsSync(join(folder, name));
  const gone = Object.keys(starterOf(kata)).filter((name) => name !== mainFileOf(kata) && isGone(name));
  return gone.length > 0 && readWork(kata, folder) ? gone : [];
}
