import { isBuiltin } from 'node:module';
import { transform } from 'sucrase';
import type { KataFiles, Packages } from '../../kata/kata.js';
import type { PackSource } from '../../kata/source.js';
import { KataError } from '../../support/errors.js';
import { isRecord } from '../../support/json.js';
import { link } from './link.js';
import { type Installed, openInstalled, PACKAGES_FOLDER, packageNameOf } from './resolve.js';

const DECLARATION = /\.d\.[cm]?ts$/;
const KEPT_WITH_DECLARATIONS = /\/(package\.json|(licen[cs]e|notice)[^/]*)$/i;
const IMPORTABLE = /(?<!\.min|\/cdn)\.([cm]?js|json)$/;
const IMPORTED = /(?:from|import)\s*\(?\s*\\?['"]([\w@][\w@./-]*)\\?['"]/g;
const DECLARED = /declare module \\?['"]([\w@./-]+)\\?['"]/g;

const made = new WeakMap<PackSource, Map<string, Packages>>();

const matchesIn = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, specifier = '']) => specifier);

/** The named packages, with the paths inside them that the kata's own files import, such as `lodash/fp`. */
export function readPackages(source: PackSource, named: string[], files: Partial<KataFiles>): Packages {
  const text = JSON.stringify({ ...files, data: {} });
  const packages = packagesFor(source, named, text);
  const declared = matchesIn(text, DECLARED);
  const untyped = named.map(packageNameOf).find((name) => !declared.includes(name) && !hasTypes(packages, name));
  if (untyped) {
    throw new KataError(
      `the package "${untyped}" has no types. In the pack's folder, run: npm install ${typesNameOf(untyped)}`,
    );
  }
  return packages;
}

function hasTypes({ typings }: Packages, name: string): boolean {
  const folders = [name, typesNameOf(name)].map((folder) => `/${folder}/`);
  return Object.keys(typings).some(
    (path) => DECLARATION.test(path) && folders.some((folder) => `/${path}`.includes(folder)),
  );
}

/** Only what is imported is linked: all of a package such as date-fns would take seconds to load. */
function packagesFor(source: PackSource, wanted: string[], importer: string): Packages {
  const names = wanted.map(packageNameOf);
  const inside = matchesIn(importer, IMPORTED).filter((specifier) => names.includes(packageNameOf(specifier)));
  const specifiers = [...new Set([...wanted, ...inside])].sort();
  const known = made.get(source) ?? new Map<string, Packages>();
  const packages = known.get(specifiers.join()) ?? gather(source, specifiers);
  made.set(source, known.set(specifiers.join(), packages));
  return packages;
}

function gather(source: PackSource, specifiers: string[]): Packages {
  const installed = openInstalled(source);
  const entries = specifiers.flatMap((specifier) => {
    const name = packageNameOf(specifier);
    if (isBuiltin(specifier))
      throw new KataError(`"${specifier}" is a module of Node's, not a package. Take it out of "packages".`);
    if (!installed.find(name, '.')) {
      throw new KataError(
        `the package "${name}" is not in the pack's ${PACKAGES_FOLDER}. In the pack's folder, run: npm install ${name}`,
      );
    }
    const path = installed.resolve(specifier, '.');
    // Some packages are types alone, or have nothing at their root.
    return path ? [[specifier, path] as const] : [];
  });
  const toCommonJs = (code: string): string =>
    transform(code, { transforms: ['imports'], disableESTransforms: true }).code;
  const script = link(installed, Object.fromEntries(entries), toCommonJs);
  const paths = filesWithDependencies(installed, [...new Set(specifiers.map(packageNameOf))]);
  const typings = paths
    .filter((path) => DECLARATION.test(path) || KEPT_WITH_DECLARATIONS.test(path))
    .map((path) => [withoutHoisting(path).slice(PACKAGES_FOLDER.length + 1), installed.read(path) ?? '']);
  return {
    typings: Object.fromEntries(typings),
    specifiers,
    script,
    forSource: (importer) => packagesFor(source, specifiers, importer),
    files() {
      // A student may import a part that none of the kata's own files does.
      for (const path of paths) if (IMPORTABLE.test(path)) installed.read(path);
      return Object.fromEntries(Object.entries(installed.used).map(([path, text]) => [withoutHoisting(path), text]));
    },
  };
}

const typesNameOf = (name: string): string => `@types/${name.replace('@', '').replace('/', '__')}`;
const withoutHoisting = (path: string): string => path.replace('.pnpm/node_modules/', '');

/** The paths of the files of the packages, of their types and of all that they depend on. */
function filesWithDependencies(installed: Installed, names: string[]): string[] {
  const foldersOf = (name: string, from: string): string[] =>
    name === '@types/node' ? [] : [name, typesNameOf(name)].flatMap((each) => installed.find(each, from) ?? []);
  const folders = new Set(names.flatMap((name) => foldersOf(name, '.')));
  for (const folder of folders) {
    const manifest = installed.manifestOf(folder);
    const needed = [manifest?.dependencies, manifest?.peerDependencies]
      .filter(isRecord)
      .flatMap(Object.keys)
      .filter((name) => name !== 'typescript');
    for (const other of needed.flatMap((name) => foldersOf(name, folder))) folders.add(other);
  }
  return [...folders].flatMap(installed.filesIn);
}
