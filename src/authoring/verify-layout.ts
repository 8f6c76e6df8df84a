import type { Pack } from '../kata/kata.js';
import { MANIFEST_FILE, type PackSource } from '../kata/source.js';
import { kataFolders, kataIdOf, type Unreadable } from '../pack/load.js';
import { unportablePaths } from '../support/names.js';

export function layoutProblems(source: PackSource, pack: Pack, unreadable: Unreadable[]): Unreadable[] {
  const unlisted = source
    .list('.')
    .filter(({ name, isFolder }) => isFolder && !/^(\.|node_modules$)/.test(name))
    .filter(({ name }) => !pack.tracks.some(({ id }) => id === name))
    .filter(({ name }) => kataFolders(source, name).some((kata) => source.read(`${name}/${kata}/kata.md`)))
    .map(({ name }) => [name, `the folder "${name}" holds katas, but is not in "tracks". Add it there.`] as const);
  const empty = pack.tracks
    .filter(({ id }) => ![...pack.katas, ...unreadable].some(({ track }) => track === id))
    .map(({ id }) => [id, `the track "${id}" has no katas. Add one with "kata new", or remove the track.`] as const);
  const trackless = pack.tracks.length === 0 ? [['', 'has no tracks. Add a kata with "kata new".'] as const] : [];
  return [...unlisted, ...empty, ...trackless].map(([track, problem]) => ({
    id: MANIFEST_FILE,
    track,
    problems: [`${MANIFEST_FILE}: ${problem}`],
  }));
}

const MAX_DEPTH = 20;

/** Names that would break a student's workspace on Windows or macOS. */
export function nameProblems(source: PackSource, { tracks, katas }: Pack): Unreadable[] {
  const pathsBelow = (folder: string): string[] =>
    source
      .list(folder)
      .filter(({ name }) => !/^(\.|node_modules$)/.test(name) && folder.split('/').length < MAX_DEPTH)
      .flatMap(({ name, isFolder }) => [`${folder}/${name}`, ...(isFolder ? pathsBelow(`${folder}/${name}`) : [])]);
  const inPaths = unportablePaths(tracks.flatMap(({ id }) => [id, ...pathsBelow(id)])).map(({ path, problem }) => {
    const [track = '', folder] = path.split('/');
    return { id: folder ? kataIdOf(folder) : MANIFEST_FILE, track, problems: [problem] };
  });
  // An id names a folder too, during a review.
  const inIds = unportablePaths(katas.map(({ id }) => id))
    .filter(({ path }) => !inPaths.some(({ id }) => id === path))
    .map(({ path: id, problem }) => {
      const { track = '', folder } = katas.find((kata) => kata.id === id) ?? {};
      return { id, track, problems: [`${folder}: the id ${problem}`] };
    });
  return [...inPaths, ...inIds];
}
