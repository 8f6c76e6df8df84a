import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Files } from '../src/kata/kata.js';
import { TYPINGS_FILE } from '../src/runner/compiler/settings.js';
import { LIBRARIES } from '../src/runner/libraries.js';
import { TEST_GLOBALS_TYPINGS, TEST_TYPINGS_FILE } from '../src/runner/test-typings.js';
import { assetPath, installRoot } from '../src/support/install.js';
import { filterKeys } from '../src/support/lists.js';
import { readText } from '../src/support/text.js';

const packages = join(installRoot, 'node_modules');

/** Most of a package's declarations is comment, which the compiler would read on every start. */
const published = (path: string): string =>
  readText(join(packages, path)).replace(/^[ \t]*\/\*\*[\s\S]*?\*\/\n?/gm, '');

const declarationsIn = (folder: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => file.replaceAll('\\', '/'));

export function buildTypings(): void {
  const folder = join(installRoot, 'src', 'runner', 'typings');
  const own: Files = Object.fromEntries(declarationsIn(folder).map((file) => [file, readText(join(folder, file))]));
  const rare = LIBRARIES.filter(({ isForTests, specifiers }) => isForTests && !specifiers.includes('vitest'));
  const isRare = (file: string): boolean =>
    file === TEST_GLOBALS_TYPINGS || rare.some(({ typings }) => typings === file);

  const typings: Files = {
    ...filterKeys(own, (file) => !isRare(file)),
    '@vitest/spy/index.d.ts': published('@vitest/spy/dist/index.d.ts'),
    '@vitest/spy/optional-types.d.ts': published('@vitest/spy/optional-types.d.ts'),
  };
  for (const file of declarationsIn(join(packages, 'expect-type', 'dist')))
    typings[`expect-type/${file}`] = published(`expect-type/dist/${file}`);
  writeFileSync(assetPath(TYPINGS_FILE), JSON.stringify(typings));

  const testTypings: Files = {
    ...filterKeys(own, isRare),
    'chai/index.d.ts': published('@types/chai/index.d.ts'),
    'chai/node_modules/assertion-error/index.d.ts': published('assertion-error/index.d.ts'),
    'fast-check/index.d.ts': published('fast-check/lib/fast-check.d.ts'),
  };
  writeFileSync(assetPath(TEST_TYPINGS_FILE), JSON.stringify(testTypings));
}
