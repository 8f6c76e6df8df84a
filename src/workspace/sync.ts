import { copyFileSync, existsSync, mkdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { writeWithFolders } from '../support/files.js';
import { hash } from '../support/hash.js';
import { builtInPackPath } from '../support/install.js';
import { portablePath } from '../support/paths.js';
import { readTextIfPresent } from '../support/text.js';
import { type Contents, kataContents, rootContents } from './contents.js';
import type { Layout, Written } from './layout.js';
import { keyOf } from './progress.js';
import { STATE_FOLDER, type Workspace } from './workspace.js';

export interface SyncReport {
  /** Ids of code katas. */
  added: string[];
  moved: string[];
  /** Paths of files that the pack changed. */
  refreshed: string[];
  /** Paths of files that the pack changed, but so did the learner. */
  kept: string[];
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
      const written = refresh(join(root, folder), kataContents(kata), earlier?.written ?? {}, report);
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
  report.moved.push(kata.id);
  return kata.folder;
}

function refresh(folder: string, contents: Contents, before: Written, report: SyncReport): Written {
  const written: Written = {};
  for (const name of new Set([...Object.keys(contents), ...Object.keys(before)])) {
    const path = join(folder, name);
    const [wanted, present] = [contents[name], readTextIfPresent(path)];
    const isUnchanged = present !== undefined && hash(present) === before[name];
    if (wanted === undefined) {
      if (isUnchanged) rmSync(path);
      continue;
    }
    written[name] = hash(wanted);
    if (present === wanted) continue;
    if (present === undefined || isUnchanged) writeWithFolders(path, wanted);
    if (isUnchanged) report.refreshed.push(path);
    else if (present !== undefined && written[name] !== before[name]) report.kept.push(path);
  }
  return written;
}
