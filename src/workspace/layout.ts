import { dictionary, isRecord } from '../support/json.js';
import { climbsOut } from '../support/paths.js';
import { mergeValues, type Settle } from './conflict.js';
import type { StoreFormat } from './store.js';

// The format of .kata/workspace.json: which pack the workspace uses, and what kata wrote into it.

export const STATE_FOLDER = '.kata';

/** Hashes of files as kata wrote them, by name. A file that still has its hash is safe to refresh. */
export type Written = Record<string, string>;

export interface Layout {
  /** Places to look for the pack, relative to the workspace or absolute. Empty for the built-in one. */
  pack: string[];
  written: Written;
  /** Keyed like progress. */
  katas: Record<string, { folder: string; written: Written }>;
}

export const LAYOUT_FORMAT: StoreFormat<Layout> = {
  version: 1,
  empty: () => ({ pack: [], written: {}, katas: dictionary() }),
  revive(stored) {
    const { pack, written, katas } = stored;
    if (!Array.isArray(pack) || !pack.every((place) => typeof place === 'string')) return undefined;
    if (!isWritten(written) || !isRecord(katas) || !Object.values(katas).every(isKataFolder)) return undefined;
    return { ...stored, katas: dictionary(katas) } as Layout;
  },
  merge(ours, theirs, base) {
    // The places of two different packs do not mix.
    const settle: Settle = ([key]) => (key === 'pack' && ours.pack[0] !== theirs.pack[0] ? ours.pack : undefined);
    return mergeValues(ours, theirs, base, settle) as Layout;
  },
};

// These paths are renamed and deleted, so none may leave the workspace.
function isWritten(value: unknown): boolean {
  return isRecord(value) && !Object.keys(value).some(climbsOut);
}

function isKataFolder(value: unknown): boolean {
  return isRecord(value) && typeof value.folder === 'string' && !climbsOut(value.folder) && isWritten(value.written);
}
