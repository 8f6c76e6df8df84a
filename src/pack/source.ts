import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { MANIFEST_FILE, type PackSource } from '../kata/source.js';
import { KataError } from '../support/errors.js';
import { builtInPackPath } from '../support/install.js';
import { readTextIfPresent } from '../support/text.js';

export const BUILT_IN_NAME = 'built-in';

/** Opens a folder, a zip, or an npm package installed where `from` can see it. */
export async function openPackSource(name: string, from: string = process.cwd()): Promise<PackSource> {
  const location = findPack(name, from);
  if (statSync(location).isFile()) return (await import('./zip-source.js')).zipSource(location);
  if (!existsSync(join(location, MANIFEST_FILE))) {
    throw new KataError(`${location} is not a pack: it has no ${MANIFEST_FILE}. Start one with "kata new".`);
  }
  return folderSource(location);
}

function findPack(name: string, from: string): string {
  const path = resolve(from, name);
  if (existsSync(path)) return path;
  if (name === BUILT_IN_NAME) return builtInPackPath;
  for (let folder = resolve(from); /^(@[\w.-]+\/)?\w[\w.-]*$/.test(name); folder = dirname(folder)) {
    const installed = join(folder, 'node_modules', name);
    const found = [installed, join(installed, 'katas')].find((root) => existsSync(join(root, MANIFEST_FILE)));
    if (found) return found;
    if (folder === dirname(folder)) break;
  }
  throw new KataError(`No pack at ${path}. Give a pack's folder, its zip, or the name of an installed npm package.`);
}

/** A pack may share another folder's installed packages by a link. */
function packagesFolder(root: string): string {
  const own = join(root, 'node_modules');
  const real = existsSync(own) ? realpathSync.native(own) : own;
  return basename(real) === 'node_modules' ? real : own;
}

export function folderSource(location: string): PackSource {
  const root = realpathSync.native(location);
  // The built-in pack has no links, and looking for them takes a twentieth of "kata list".
  const isBuiltIn = location === builtInPackPath;
  // What a listing showed to be a real folder needs no further look.
  const plainFolders = new Map([['.', root]]);
  const inside = (path: string): string | undefined => {
    const slash = path.lastIndexOf('/');
    const parent = plainFolders.get(slash < 0 ? '.' : path.slice(0, slash));
    const full = parent ? parent + sep + path.slice(slash + 1) : join(root, path);
    const stats = lstatSync(full, { throwIfNoEntry: false });
    if (parent && stats && !stats.isSymbolicLink() && !path.endsWith('..')) return full;
    if (!existsSync(full)) return undefined;
    const real = realpathSync.native(full);
    if ([root, packagesFolder(root)].some((home) => real === home || real.startsWith(home + sep))) return real;
    throw new KataError(`${path} links to a place outside the pack. Replace the link with a copy.`);
  };
  return {
    location,
    list(folder) {
      const real = inside(folder);
      if (!real) return [];
      const entries = readdirSync(real, { withFileTypes: true });
      for (const { name } of entries.filter((entry) => entry.isDirectory()))
        plainFolders.set(`${folder}/${name}`, real + sep + name);
      return entries.map((entry) => ({
        name: entry.name,
        isFolder: entry.isSymbolicLink()
          ? (statSync(join(real, entry.name), { throwIfNoEntry: false })?.isDirectory() ?? false)
          : entry.isDirectory(),
      }));
    },
    read(path) {
      const real = isBuiltIn ? root + sep + path : inside(path);
      return real === undefined ? undefined : readTextIfPresent(real);
    },
    readBytes(path) {
      const real = inside(path);
      return real === undefined ? undefined : readFileSync(real);
    },
  };
}
