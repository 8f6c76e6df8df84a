import { existsSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { Kata, Pack, Track } from '../kata/kata.js';
import { findKata, isKataFolder, kataIdOf } from '../pack/load.js';
import { KataError } from '../support/errors.js';
import { didYouMean } from '../support/suggest.js';
import { STATE_FOLDER } from '../workspace/layout.js';
import { isWorkspace } from '../workspace/workspace.js';

// From what people type to a kata or a track. A path works wherever an id does.

const isPath = (name: string): boolean => /[/\\]/.test(name) || existsSync(name);

/** The kata whose folder holds a path: in a workspace, in its reviews and scratch files, or in a pack. */
export function kataAt(pack: Pack, path: string): Kata | undefined {
  const ids = resolve(path)
    .split(sep)
    .flatMap((part, index, parts) =>
      parts[index - 2] === STATE_FOLDER ? part : isKataFolder(part) ? kataIdOf(part) : [],
    );
  return ids.flatMap((id) => pack.katas.filter((kata) => kata.id === id)).at(-1);
}

export function kataNamed(pack: Pack, name: string): Kata {
  const kata = pack.katas.find(({ id }) => id === name) ?? (isPath(name) ? kataAt(pack, name) : undefined);
  if (kata) return kata;
  if (!existsSync(name) || pack.katas.some(({ id }) => id === kataIdOf(basename(name)))) return findKata(pack, name);
  throw new KataError(`${resolve(name)} is not in a kata's folder. Run "kata list" to see the katas' ids.`);
}

/** Empty unless the name is a track's, or its folder's. A kata with the same id comes first. */
export function katasOfTrack(pack: Pack, name: string): Kata[] {
  const id = isPath(name) ? basename(resolve(name)) : name;
  return pack.katas.some((kata) => kata.id === id) ? [] : pack.katas.filter(({ track }) => track === id);
}

export function trackNamed(pack: Pack, name: string): Track {
  const path = isPath(name) ? resolve(name) : name;
  const wanted = [name, basename(path), isPath(name) && kataAt(pack, path)?.track];
  const [track] = wanted.flatMap((each) => pack.tracks.filter(({ id }) => id === each));
  if (track) return track;
  const ids = pack.tracks.map(({ id }) => id);
  throw new KataError(`There is no track "${name}".${didYouMean(name, ids)} The tracks: ${ids.join(', ')}.`);
}

/** A path into a workspace names that workspace too. */
export function withWorkspaceOf<Options extends { workspace?: string }>(
  options: Options,
  name: string | undefined,
): Options {
  if (name === undefined || options.workspace !== undefined || !existsSync(name)) return options;
  for (let at = resolve(name); dirname(at) !== at; at = dirname(at)) {
    if (isWorkspace(at)) return { ...options, workspace: at };
  }
  return options;
}
