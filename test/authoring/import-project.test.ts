import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/${name}`, content]));

const STARTER = {
  'package.json': '\uFEFF{ "name": "@course/Week 4", "devDependencies": { "jest": "29" } }',
  'tsconfig.json': `{ // as tsc --init writes it
    "compilerOptions": { "strict": true, "baseUrl": ".", "paths": { "@/*": ["src/*"] }, }, }`,
  'README.md': '# Stock\r\n\r\nCount the stock.\r\n',
  'src/stock.ts': 'export const total = (counts: number[]): number => 0;',
  'src/adder.d.ts': "declare module 'adder' { export default function add(a: number, b: number): number; }",
  'node_modules/adder/package.json': '{ "name": "adder" }',
  'node_modules/adder/index.js': 'module.exports = (a, b) => a + b;',
  'include/zero.js': 'export const ZERO = 0;',
  'include/zero.d.ts': 'export declare const ZERO: number;',
  'src/units/index.ts': 'export const DOZEN = 12;',
  'src/server.ts': "import { createServer } from 'node:http'; createServer();",
  'src/view.tsx': 'export const view = <p />;',
  'src/__tests__/stock.spec.ts': `import { total } from '@/stock'; import { DOZEN } from '../units';
    describe('total', () => { it('adds', () => { const seen = jest.fn(total); expect(seen([DOZEN, 1])).toBe(13); }); });`,
  'test/server.test.ts': "import '../src/server'; it('listens', () => {});",
};
const SOLUTION = {
  'src/stock.ts': `/// <reference path="adder.d.ts" />
    import add from 'adder'; import { ZERO } from '../include/zero.js';
    export const total = (counts: number[]): number => counts.reduce(add, ZERO);`,
  'test/cases.json': '[[[], 0], [[2], 2]]',
  'test/grading.test.ts': `import cases from './cases.json'; import { total } from '../src/stock';
    test('every case', () => { for (const [counts, sum] of cases) expect(total(counts as number[])).toBe(sum); });`,
};

test('a Jest project becomes a sound kata, and what is left out is named', async () => {
  const { json, kata, tree, read } = scratch({ ...within('starter', STARTER), ...within('solved', SOLUTION) });
  const report = await json('import project starter --solution solved');
  expect(report).toMatchObject({ katas: ['course-week-4'], startersFailing: 1, referencesPassing: 1 });
  expect(Object.fromEntries(report.notes.map(({ exercise, note }) => [exercise, note]))).toEqual({
    'src/server.ts': expect.stringMatching(/Left out.*node:http.*Servers/),
    'src/view.tsx': expect.stringContaining('Left out'),
    'test/server.test.ts': expect.stringContaining('imports src/server.ts'),
    'src/units/index.ts': expect.stringContaining('it is given'),
  });
  const folder = 'course-week-4-pack/assignments/01-course-week-4';
  expect(tree(folder).filter((name) => name.includes('test.ts'))).toEqual([
    'example.stock.test.ts',
    'hidden.grading.test.ts',
  ]);
  expect(read(`${folder}/kata.md`)).toMatch(/title: Stock[\s\S]*Count the stock/);
  expect(await kata('verify course-week-4-pack')).toMatchObject({ code: 0 });
  expect((await kata('import project starter --solution solved')).stderr).toContain('is not empty');
  expect((await kata('import project starter --solution starter --out b')).stderr).toContain('changes none');
  expect((await kata('import project starter')).stderr).toContain('--solution');
});

test("CommonJS tests, Node's globals and an inherited tsconfig.json come as they are", async () => {
  const script = (body) => `export function count(file) { ${body} }
if (require.main === module) process.stdout.write(String(count(process.argv[2])));`;
  const { json, kata } = scratch({
    ...within('starter', {
      'tsconfig.json': '{ "extends": "./tsconfig.base" }',
      'tsconfig.base.json': '{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }',
      'words.txt': 'a b',
      'src/count.ts': script('return 0;'),
      'test/files.js': "module.exports = { words: 'words.txt' };",
      'test/plain.js': `const assert = require('assert'); const { words } = require('./files');
        it('requires', () => assert.equal(require('../dist/count').count(words), 2));`,
      'test/modern.mjs': `import { words } from './files.js'; import { count } from '../src/count.js';
        suite('tdd', () => { let seen; setup(() => { seen = count(words); }); test('sets up', () => expect(seen).toBe(2)); });`,
      'test/typed.test.ts': `import assert = require('assert'); import own = require('@/count');
        describe('yours', () => { /* Add tests. */ });
        it('aliases', () => { assert.ok(own.count('words.txt')); });`,
    }),
    'solved/src/count.ts': `import fs from 'fs'; ${script("const bytes: Buffer = Buffer.from(fs.readFileSync(process.cwd() + '/' + file)); return bytes.toString().split(' ').length;")}`,
  });
  expect(await json('import project starter --solution solved --id words')).toMatchObject({
    notes: [],
    referencesPassing: 1,
  });
  const { tests } = await json('check words --pack words-pack --file words-pack/assignments/01-words/solution');
  expect(tests.map(({ name }) => name)).toEqual(['tdd > sets up', 'requires', 'aliases']);
  expect(await kata('verify words-pack')).toMatchObject({ code: 0 });
});
