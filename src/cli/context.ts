import { resolve } from 'node:path';
import type { Pack } from '../kata/kata.js';
import { loadPack } from '../pack/load.js';
import { KataError } from '../support/errors.js';
import { notify } from '../ui/output.js';
import { packNamed } from '../workspace/handouts.js';
import { PROGRESS_FORMAT, type Progress } from '../workspace/progress.js';
import { findWorkspace, openWorkspace, type Workspace } from '../workspace/workspace.js';

// What the commands share: from options to a workspace and a pack.

export interface GlobalOptions {
  pack?: string;
  workspace?: string;
  json?: boolean;
}

export async function requireWorkspace(options: GlobalOptions): Promise<Workspace> {
  const root = findWorkspace(options.workspace);
  if (root) return openWorkspace(root, options.pack, notify);
  throw new KataError(
    options.workspace === undefined
      ? 'There is no workspace here. Run "kata start" to make one, or name yours with --workspace.'
      : `${resolve(options.workspace)} is not a workspace. Make one there with "kata init ${options.workspace}".`,
  );
}

/** For commands that also work without a workspace. */
export async function lookAround(
  options: GlobalOptions,
): Promise<{ pack: Pack; progress: Progress; workspace?: Workspace }> {
  const root = findWorkspace(options.workspace);
  if (!root) return { pack: await loadPack(options.pack), progress: PROGRESS_FORMAT.empty() };
  const workspace = await openWorkspace(root, options.pack, notify);
  return { pack: workspace.pack, progress: await workspace.progress.read(), workspace };
}

/** For commands that record nothing, and so have no use for progress. */
export async function packInUse(options: GlobalOptions): Promise<Pack> {
  const root = findWorkspace(options.workspace);
  if (!root) return loadPack(options.pack);
  return options.pack === undefined
    ? (await openWorkspace(root, undefined, notify)).pack
    : loadPack(packNamed(root, options.pack));
}
