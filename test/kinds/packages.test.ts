import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { readPackages } from '../../src/pack/packages/packages.js';
import { folderSource } from '../../src/pack/source.js';
import { scratch } from '../support/cli.js';
import { judge, kataWith } from '../support/judging.js';
import { kataMd, packWith } from '../support/packs.js';

// A pack whose node_modules is a link to this project's.
const linked = scratch();
symlinkSync(resolve('node_modules'), linked.at('node_modules'), 'junction');
const installed = folderSource(linked.path);

test.each([
  ['zod', `import { z } from 'zod'; export const six = z.object({ n: z.number().min(1) }).parse({ n: 6 }).n;`],
  ['ramda', `import * as R from 'ramda'; export const six = R.sum(R.map((n: number) => n + 1, [0, 1, 2]));`],
  [
    'immutable',
    `import { List } from 'immutable'; export const six = List([1, 2]).push(3).reduce((sum, n) => sum + n, 0);`,
  ],
  ['lodash', `import _, { sum } from 'lodash'; export const six = sum(_.uniq([1, 2, 3, 3]));`],
])('%s runs, with its types', async (name, source) => {
  const kata = kataWith({
    tests: `test('six', () => { expect(solution.six).toBe(6); expectTypeOf(solution.six).toEqualTypeOf<number>(); });`,
  });
  kata.files.packages = readPackages(installed, [name]);
  const { status, diagnostics, violations, tests } = await judge.judge(kata, source);
  expect([diagnostics, violations, tests[0].message, status]).toEqual([[], [], undefined, 'passed']);
});

test("a student may import a part of a package that the kata's files do not, with the handout alone", async () => {
  const { kata, json } = scratch({
    ...packWith({
      two: {
        'kata.md': kataMd('code', 'imported: here\npackages: [parts]'),
        'starter.ts': 'export const value = 0;',
        'solution.ts': "export { value } from 'parts';",
        'example.test.ts': "import { value } from './solution.js'; test('is 2', () => { expect(value).toBe(2); });",
      },
    }),
    'pack/node_modules/parts/package.json': '{ "name": "parts" }',
    ...Object.fromEntries(
      ['index', 'lib/other'].flatMap((name) => [
        [`pack/node_modules/parts/${name}.js`, 'exports.value = 2;'],
        [`pack/node_modules/parts/${name}.d.ts`, 'export declare const value: number;'],
      ]),
    ),
    'pack/node_modules/parts/types.d.ts': 'export type Two = number;',
    'hw.yaml': 'id: hw\ntitle: Parts\npack: ./pack\nkatas: [{ id: two, points: 1 }]',
    'mine.ts': "export { value } from 'parts/lib/other'; export type { Two } from 'parts/types';",
  });
  await kata('assign hw.yaml --out out');
  expect(await json('check two --pack out/handout.zip --file mine.ts')).toMatchObject({ status: 'passed' });
});

test('verify runs an ES module with a dependency, and refuses by name a package that is absent or needs more', async () => {
  const using = (name) => ({
    'kata.md': kataMd('code', `imported: here\npackages: [${name}]`),
    'starter.ts': 'export const value = 0;',
    'solution.ts': `export { value } from '${name}';`,
    'example.test.ts': `import { value } from './solution.js'; test('is 2', () => { expect(value).toBe(2); });`,
  });
  const packageOf = (name, code, manifest = {}) => ({
    [`pack/node_modules/${name}/package.json`]: JSON.stringify({ name, ...manifest }),
    [`pack/node_modules/${name}/index.js`]: code,
    [`pack/node_modules/${name}/index.d.ts`]: 'export declare const value: number;',
  });
  const names = ['modern', 'absent', 'express', 'native', 'prying'];
  const { katas } = await scratch({
    ...packWith(Object.fromEntries(names.map((name) => [name, using(name)]))),
    ...packageOf('modern', `import one from 'plain';\nexport const value = one + 1;`, {
      type: 'module',
      exports: { import: './index.js' },
    }),
    ...packageOf('plain', 'module.exports = crypto.getRandomValues(new Uint8Array(1)).length;'),
    ...packageOf('express', `require('node:net');`),
    ...packageOf('native', `require('./addon.node');`),
    'pack/node_modules/native/addon.node': '',
    ...packageOf('prying', `exports.value = require('../../track/01-modern/solution.ts');`),
  }).json('verify pack');
  expect(katas.map(({ problems }) => problems.join())).toEqual([
    '',
    expect.stringContaining('"absent" is not in'),
    expect.stringMatching(/"express" needs "node:net".*out of scope/),
    expect.stringContaining('"native" has native code'),
    expect.stringContaining('"prying" needs'),
  ]);
});
