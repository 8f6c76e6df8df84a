import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import type { Pack } from '../kata/kata.js';
import { MANIFEST_FILE } from '../kata/source.js';
import { writeWithFolders } from '../support/files.js';
import { STATE_FOLDER } from './layout.js';

// A workspace keeps a copy of each handout: it holds no secrets, and downloads get deleted.

const copyOf = (id: string): string => `${STATE_FOLDER}/handouts/${id}.zip`;

/** Gives the copy's path from the root; undefined for a pack that is no handout's zip. */
export function keepHandout(root: string, { location, assignment }: Pack): string | undefined {
  if (!assignment || !statSync(location).isFile()) return undefined;
  const [copy, bytes] = [join(root, copyOf(assignment.id)), readFileSync(location)];
  if (!existsSync(copy) || !bytes.equals(readFileSync(copy))) writeWithFolders(copy, bytes);
  return copyOf(assignment.id);
}

/** What `--pack` means in this workspace: a pack at that path, or else the handout with that id. */
export function packNamed(root: string, name: string): string {
  const isPack = statSync(name, { throwIfNoEntry: false })?.isFile() || existsSync(join(name, MANIFEST_FILE));
  const held = join(root, copyOf(name.replace(/\.zip$/i, '')));
  return !isPack && name === basename(name) && existsSync(held) ? held : name;
}

/** The reverse: what to give `--pack` for a pack that the workspace remembers in these places. */
export function nameOfPack(root: string, places: string[]): string {
  const held = places.find((place) => place === copyOf(basename(place, '.zip')));
  if (held) return basename(held, '.zip');
  return places[0] === undefined ? 'built-in' : resolve(root, places[0]);
}
