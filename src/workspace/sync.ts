import { existsSync, mkdirSync } from 'node:fs';
import { join, win32 } from 'node:path';
import { mainFileOf, starterOf } from '../kata/attempt.js';
import type { Kata, Pack } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { isPassingRefusal, removeEmptyFolders, renamePatiently } from '../support/files.js';
import { builtInPackPath } from '../support/install.js';
import { portablePath } from '../support/paths.js';
import { readTextIfPresent } from '../support/text.js';
import { kataContents, rootContents } from './contents.js';
import { PROJECT_FILE, TYPINGS } from './editor.js';
import { keepHandout, nameOfPack } from './handouts.js';
import { type Layout, STATE_FOLDER, type Written } from './layout.js';
import { keyOf } from './progress.js';
import { type Refreshed, refresh } from './refresh.js';
import { readWork } from './work.js';
import type { Workspace } from './workspace.js';

export interface SyncReport extends Refreshed {
  /** Ids of code katas. */
  added: string[];
  moved: string[];
  /** What `--pack` calls the workspace's earlier pack, when this one has none of its katas. */
  earlierPack?: string;
}

/** Brings the workspace up to date with its pack. It replaces only files that the learner never changed. */
export async function syncWorkspace({ root, pack, layout, progress }: Workspace): Promise<SyncReport> {
  // First, so that a file from a newer version stops this before anything is written.
  await (progress.isNew() ? progress.update(() => {}) : progress.read());
  return layout.update((known) => {
    const report: SyncReport = { added: [], moved: [], refreshed: [], kept: [] };
    const backups = join(root, STATE_FOLDER, 'backups');
    const places = placesOf(root, pack);
    const isOther = known.pack[0] !== places[0] && !pack.katas.some((kata) => known.katas[keyOf(pack, kata)]);
    if (isOther && Object.keys(known.katas).length > 0) {
      report.earlierPack = nameOfPack(root, known.pack);
    }
    known.pack = withOtherComputers(places, known.pack);
    const contents = rootContents(pack);
    if (hasOwnProject(root)) delete contents[PROJECT_FILE];
    known.written = refresh(root, contents, known.written, { report, backups });
    for (const kata of pack.katas.filter((kata) => !isQuiz(kata))) {
      const earlier = known.katas[keyOf(pack, kata)];
      if (!earlier) report.added.push(kata.id);
      const folder = settleFolder(root, kata, earlier, report);
      const before = earlier?.written ?? {};
      const removed = removedByLearner(kata, join(root, folder), before);
      const written = refresh(join(root, folder), kataContents(kata), before, {
        report,
        backups,
        removed,
        starter: Object.keys(starterOf(kata)),
      });
      known.katas[keyOf(pack, kata)] = { folder, written };
    }
    return report;
  });
}

/** The relative path serves when both move together, the absolute one when the workspace moves alone. */
function placesOf(root: string, pack: Pack): string[] {
  if (pack.location === builtInPackPath) return [];
  const [relative, copy] = [portablePath(root, pack.location), keepHandout(root, pack)];
  return relative === copy ? [copy] : [relative, pack.location, ...(copy ? [copy] : [])];
}

/** Their absolute paths to the same pack stay, or two computers would take turns to change the file. */
function withOtherComputers(places: string[], known: string[]): string[] {
  if (known[0] !== places[0]) return places;
  if (places.every((place) => known.includes(place))) return known;
  return [...new Set([...places, ...known.filter(win32.isAbsolute)])];
}

function hasOwnProject(root: string): boolean {
  const text = readTextIfPresent(join(root, PROJECT_FILE));
  return Boolean(text && !text.includes(TYPINGS));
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
  try {
    renamePatiently(join(root, earlier.folder), join(root, kata.folder));
  } catch (error) {
    // Windows moves no folder that a terminal is in. The next start tries again.
    if (isPassingRefusal(error)) return earlier.folder;
    throw error;
  }
  removeEmptyFolders(root, earlier.folder);
  report.moved.push(kata.id);
  return kata.folder;
}

/** A starter's file that the learner removed or renamed stays away, until "reset" or until no work is left. */
function removedByLearner(kata: Kata, folder: string, before: Written): string[] {
  const isGone = (name: string): boolean => Object.hasOwn(before, name) && !readTextIfPresent(join(folder, name));
  const gone = Object.keys(starterOf(kata)).filter((name) => name !== mainFileOf(kata) && isGone(name));
  return gone.length > 0 && readWork(kata, folder) ? gone : [];
}
