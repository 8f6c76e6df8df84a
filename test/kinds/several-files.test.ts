import { expect, test } from 'vitest';
import { solutionOf, starterOf, wrongAnswersOf } from '../../src/kata/attempt.js';
import { loadPack } from '../../src/pack/load.js';
import { scratch } from '../support/cli.js';
import { judge } from '../support/judging.js';
import { kataMd, packWith } from '../support/packs.js';

const TAX = 'export const taxOn = (cents: number): number => Math.round(cents * RATE);\n';
const FILES = {
  'kata.md': kataMd('code', 'weights: { total: 3, "total > of nothing": 2 }'),
  'rate.ts': 'export const RATE = 0.1;\n',
  'given/lib/units/index.ts': 'export const CENTS = 100;\n',
  'starter/cart.ts': 'export const total = (_: number[]): number => -1;\n',
  'starter/lib/tax.ts': 'export const taxOn = (_: number): number => 0;\n',
  'solution/cart.ts': `import { taxOn } from './lib/tax';
export const total = (prices: number[]): number => prices.reduce((sum, price) => sum + price + taxOn(price), 0);\n`,
  'solution/lib/tax.ts': `import { RATE } from '../rate.js';\n${TAX}`,
  'wrong/floors/lib/tax.ts': `// Tax is rounded, not cut.\nimport { RATE } from '../rate.js';\n${TAX.replace('round', 'floor')}`,
  'example.test.ts': `import { describe, expect, test } from 'vitest';
import { total } from './cart.js';
import { CENTS } from './lib/units';
describe('total', () => {
  test('of nothing', () => { expect(total([])).toBe(0); });
  test('of one', () => { expect(total([CENTS])).toBe(110); });
});\n`,
  'hidden.test.ts': `import { expect, test } from 'vitest';
import { taxOn } from './lib/tax';
test('rounds', () => { expect(taxOn(16)).toBe(2); });\n`,
};
const folder = scratch(packWith({ cart: FILES }));
const [kata] = (await loadPack(folder.at('pack'))).katas;
const solved = solutionOf(kata);

test('the kata verifies, and its mutants are measured in every file', async () => {
  const { ok, mutants } = await folder.json('verify pack --mutants');
  expect([ok, mutants.killed > 1]).toEqual([true, true]);
});

test('a wrong answer is the files that differ, and the score is the share of the weight', async () => {
  const verdict = await judge.judge(kata, wrongAnswersOf(kata)[0].files);
  expect(verdict.tests.map(({ weight = 1 }) => weight)).toEqual([2, 3, 1]);
  expect(verdict.score).toBe(5 / 6);
});

test('errors, broken rules and throws name their file', async () => {
  const withTax = (source) => judge.judge(kata, { ...solved, 'lib/tax.ts': source });
  expect((await withTax('\nexport const taxOn = (c: number): number => "";')).diagnostics).toMatchObject([
    { file: 'lib/tax.ts', line: 2 },
  ]);
  expect((await withTax('export const taxOn = (c: any) => c;')).violations[0]).toMatchObject({
    file: 'lib/tax.ts',
    rule: 'any',
  });
  expect((await withTax('export function taxOn(_: number): number {\n  throw new Error();\n}')).tests[1]).toMatchObject(
    { file: 'lib/tax.ts', line: 2 },
  );
});

test('the learner may add a file, which the next attempt does not see', async () => {
  const uses = { ...solved, 'lib/tax.ts': "export { taxOn } from './own.js';" };
  expect((await judge.judge(kata, { ...uses, 'lib/own.ts': solved['lib/tax.ts'] })).status).toBe('passed');
  expect((await judge.judge(kata, uses)).diagnostics).toMatchObject([{ code: 2307 }]);
});

test.each([
  'hidden.test.ts',
  'rate.ts',
  'RATE.ts',
  'rate.js',
  'rate.d.ts',
  'lib/units.ts',
  '../rate.ts',
  'node_modules/vitest/index.ts',
])('a file named %s replaces nothing of the kata', async (name) => {
  const verdict = await judge.judge(kata, {
    ...solved,
    [name]: 'throw new Error("used");\nexport const RATE = 9, CENTS = 9;',
  });
  expect([verdict.status, verdict.tests.length]).toEqual(['passed', 3]);
});

test('too many files are not judged', async () => {
  const many = Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`f${index}.ts`, '']));
  expect(await judge.judge(kata, { ...starterOf(kata), ...many })).toMatchObject({
    limit: 'size',
    message: expect.stringContaining('100 files'),
  });
});

test('check --file takes a folder', async () => {
  expect((await folder.json('check cart --pack pack --file pack/track/01-cart/solution')).status).toBe('passed');
  const { code, stderr } = await folder.kata('check cart --pack pack --file pack/track/01-cart/rate.ts');
  expect([code, stderr]).toEqual([2, expect.stringContaining('has several files')]);
});

test('a weight that names no test is a problem of the pack', async () => {
  const other = scratch(packWith({ cart: { ...FILES, 'kata.md': kataMd('code', 'weights: { round: 2 }') } }));
  expect((await other.json('verify pack')).katas[0].problems).toEqual([
    expect.stringMatching(/"round", which is no test.*"rounds"/),
  ]);
});
