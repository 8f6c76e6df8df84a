import { posix } from 'node:path';
import { exports as exportedPaths, imports as importedPaths, type Package } from 'resolve.exports';
import type { Files } from '../../kata/kata.js';
import type { PackSource } from '../../kata/source.js';
import { parseRecord } from '../../support/json.js';

export const PACKAGES_FOLDER = 'node_modules';
// Where pnpm keeps the dependencies of dependencies.
const HOISTED_FOLDER = 'node_modules/.pnpm/node_modules';

/** A pack's node_modules, searched as Node would. */
export interface Installed {
  /** All that was read so far, by its path in the pack. */
  used: Files;
  read(path: string): string | undefined;
  filesIn(folder: string): string[];
  manifestOf(folder: string): (Package & Record<string, unknown>) | undefined;
  /** The folder of the package of this name, as a file in `from` sees it. */
  find(name: string, from: string): string | undefined;
  /** The file that a specifier names. */
  resolve(specifier: string, from: string): string | undefined;
}

export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

export function openInstalled(source: PackSource): Installed {
  const used: Files = {};
  const listings = new Map<string, Map<string, boolean>>();

  /** Whether each entry is a folder. */
  function list(folder: string): Map<string, boolean> {
    let listing = listings.get(folder);
    if (!listing) {
      const exists =
        folder === '.' || (!folder.startsWith('..') && list(posix.dirname(folder)).get(posix.basename(folder)));
      listing = new Map(exists ? source.list(folder).map(({ name, isFolder }) => [name, isFolder]) : []);
      listings.set(folder, listing);
    }
    return listing;
  }

  // Nothing outside node_modules, or a package could bring a kata's solution into a handout.
  const isFile = (path: string): boolean =>
    path.startsWith(`${PACKAGES_FOLDER}/`) && list(posix.dirname(path)).get(posix.basename(path)) === false;

  function read(path: string): string | undefined {
    const text = used[path] ?? (isFile(path) ? source.read(path) : undefined);
    if (text !== undefined) used[path] = text;
    return text;
  }

  const manifestOf: Installed['manifestOf'] = (folder) =>
    parseRecord(read(`${folder}/package.json`) ?? '') as Package | undefined;

  function find(name: string, from: string): string | undefined {
    const candidates = [...foldersAbove(from).map((folder) => posix.join(folder, PACKAGES_FOLDER)), HOISTED_FOLDER];
    return candidates.map((folder) => `${folder}/${name}`).find((folder) => isFile(`${folder}/package.json`));
  }

  function fileAt(path: string): string | undefined {
    const withEndings = (stem: string): string | undefined =>
      ['', '.js', '.json', '.cjs', '.node'].map((ending) => stem + ending).find(isFile);
    const inFolder = (): string | undefined => {
      const main = manifestOf(path)?.main;
      const stems = typeof main === 'string' ? [main, `${main}/index`, 'index'] : ['index'];
      return stems.map((stem) => withEndings(posix.join(path, stem))).find(Boolean);
    };
    return withEndings(path) ?? inFolder();
  }

  function resolve(specifier: string, from: string): string | undefined {
    if (/^\.\.?(\/|$)/.test(specifier)) return fileAt(posix.join(from, specifier).replace(/\/$/, ''));
    if (specifier.startsWith('#')) {
      const owner = foldersAbove(from).find((folder) => manifestOf(folder)?.imports);
      const target = owner && mapped(importedPaths, manifestOf(owner), specifier);
      return owner && target ? resolve(target, owner) : undefined;
    }
    const name = packageNameOf(specifier);
    const folder = find(name, from);
    if (!folder) return undefined;
    const [manifest, entry] = [manifestOf(folder), `.${specifier.slice(name.length)}`];
    const target = manifest?.exports ? mapped(exportedPaths, manifest, entry) : entry;
    return target && fileAt(posix.join(folder, target));
  }

  const filesIn = (folder: string): string[] =>
    [...list(folder)].flatMap(([name, isFolder]) => {
      if (name === PACKAGES_FOLDER || name.startsWith('.')) return [];
      return isFolder ? filesIn(`${folder}/${name}`) : [`${folder}/${name}`];
    });

  return { used, read, filesIn, manifestOf, find, resolve };
}

function foldersAbove(folder: string): string[] {
  return folder === '.' ? [folder] : [folder, ...foldersAbove(posix.dirname(folder))];
}

/** A package's portable CommonJS build is the first choice: it needs neither Node nor a conversion. */
function mapped(
  lookUp: typeof exportedPaths | typeof importedPaths,
  manifest: Package | undefined,
  entry: string,
): string | undefined {
  for (const conditions of [['require'], ['import'], ['node', 'require'], ['node', 'import']]) {
    try {
      return lookUp(manifest ?? { name: '' }, entry, { unsafe: true, conditions })?.[0];
    } catch {
      // The library throws when no condition matches.
    }
  }
  return undefined;
}
