import { exports as resolveExports } from 'resolve.exports';
import { hasSeveralFiles } from '../kata/attempt.js';
import type { CompilerSettings, Kata, Pack, Packages } from '../kata/kata.js';
import { isQuiz } from '../kinds/kinds.js';
import { DEFAULT_SETTINGS, GLOBALS_TYPINGS, settingsOf } from '../runner/compiler/settings.js';
import { typingsPaths } from '../runner/libraries.js';
import { TEST_GLOBALS_TYPINGS } from '../runner/test-typings.js';
import { parseRecord, toJson } from '../support/json.js';
import { mapValues } from '../support/lists.js';
import { STATE_FOLDER } from './workspace.js';

// The projects that make an editor show the judge's errors, whether it has TypeScript 5.9 or 7.

export const PROJECT_FILE = 'tsconfig.json';
export const DATA_FOLDER = 'data';
export const TYPINGS: string = `${STATE_FOLDER}/typings`;
// Under this name the packages find each other. It is not on the way up from a kata, where it would hide real ones.
export const PACKAGE_TYPINGS: string = `${TYPINGS}/node_modules`;

/** Where an import is looked for, from the workspace's root. */
type Paths = Record<string, string[]>;

/** One project a kata, as options differ. It extends none: the tsconfig.json above it may be someone's own. */
export function kataProject(kata: Kata, depth: number): string {
  const settings = { ...settingsOf(kata), ...(kata.concatenate && { moduleDetection: 'legacy' }) };
  const { packages, data } = kata.files;
  return toJson({
    ...project(settings, '../'.repeat(depth), packages ? packagePaths(packages) : {}),
    include: ['**/*.ts'],
    exclude: data ? [DATA_FOLDER] : [],
  });
}

/** For `tsc` at the root: the katas that need no settings of their own. */
export function rootProject(pack: Pack): string {
  const katas = pack.katas.filter((kata) => !isQuiz(kata));
  const isApart = (kata: Kata): boolean =>
    kata.concatenate || Object.keys(kata.compilerOptions).length > 0 || Boolean(kata.packages?.length);
  return toJson({
    ...project(DEFAULT_SETTINGS, './', {}),
    include: ['*/*/*.ts', ...katas.filter(hasSeveralFiles).map(({ folder }) => `${folder}/**/*.ts`)],
    exclude: katas.filter(isApart).map(({ folder }) => folder),
  });
}

function project(settings: CompilerSettings, toRoot: string, morePaths: Paths): object {
  const paths = mapValues({ ...morePaths, ...typingsPaths(TYPINGS) }, (places) =>
    places.map((place) => toRoot + place),
  );
  const modules = { module: 'esnext', moduleResolution: 'bundler', moduleDetection: 'force' };
  // In a file that is no module, the learner's own `assert` or `context` would clash with the tests' globals.
  const globals = [GLOBALS_TYPINGS, ...(settings.moduleDetection === 'legacy' ? [] : [TEST_GLOBALS_TYPINGS])];
  return {
    compilerOptions: { ...modules, ...settings, noEmit: true, paths },
    files: globals.map((name) => `${toRoot}${TYPINGS}/${name}`),
  };
}

/** The compiler follows `paths` to a package's folder, but not through its `exports`. */
function packagePaths({ specifiers, typings }: Packages): Paths {
  const paths: Paths = {};
  for (const specifier of specifiers) {
    const [, name = '', rest = ''] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(specifier) ?? [];
    const homes = [name, `@types/${name.replace(/^@(.+)\//, '$1__')}`];
    const exported = homes.flatMap((home) =>
      exportsOf(typings[`${home}/package.json`], `.${rest}`).map((target) => home + target.slice(1)),
    );
    const inTypings = (places: string[]): string[] => places.map((place) => `${PACKAGE_TYPINGS}/${place}`);
    if (rest === '' || exported.length > 0)
      paths[specifier] = inTypings([...exported, ...homes.map((home) => home + rest)]);
    paths[`${name}/*`] = inTypings(homes.map((home) => `${home}/*`));
  }
  return paths;
}

function exportsOf(manifest: string | undefined, entry: string): string[] {
  try {
    const conditions = ['types', 'import'];
    return resolveExports({ name: '', ...parseRecord(manifest ?? '') }, entry, { conditions, unsafe: true }) ?? [];
  } catch {
    // It throws for an entry that the package does not export.
    return [];
  }
}
