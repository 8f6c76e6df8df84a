import { cpSync, symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { loadPack } from '../../src/pack/load.js';
import { writeTree } from '../../src/support/files.js';
import { run, scratch } from '../support/cli.js';
import { judge, kataWith } from '../support/judging.js';

const pack = await loadPack();
const codeKatas = pack.katas.filter(({ kind }) => kind === 'code');

const FEATURES = kataWith({
  tests: `const log: string[] = [];
  beforeAll(() => { log.push('all'); });
  beforeEach(() => { log.push('outer'); return () => { log.push('cleanup'); }; });
  afterEach(() => { log.push('after'); });
  expect.extend({ toBeOdd: (n: number) => ({ pass: n % 2 === 1, message: () => 'even' }) });
  describe('group', () => {
    beforeEach(() => { log.push('inner'); });
    it.each([[1, 2], [2, 2]])('%i and %s', (a, b) => { expect(a).toBe(b); });
    test.each([{ n: 1 }, { n: 2 }])('row $n', ({ n }) => { Reflect.get(expect(n), 'toBeOdd').call(expect(n)); });
    describe.each(['x'])('in %s', (word) => { test('nested', () => { expect(word).toBe('x'); }); });
  });
  describe.skip('off', () => { test('never', () => { throw new Error(); }); });
  test.skip('skipped', () => { throw new Error(); });
  test('hooks', () => { expect(log.slice(0, 6)).toEqual(['all', 'outer', 'inner', 'after', 'cleanup', 'outer']); });
  test('async', async () => { await expect(new Promise((done) => setTimeout(done, 5, 1))).resolves.toBe(1); });
  test('rejects', async () => { await expect(Promise.resolve(1)).rejects.toThrow(); });
  test.fails('meant to fail', () => { expect(1).toBe(2); });
  test('soft', () => { expect.soft(1).toBe(2); });
  test('counted', () => { expect.assertions(1); });
  test('spies', () => { const spy = vi.fn(); spy(1); expect(spy).toHaveBeenCalledWith(expect.any(Number)); });`,
});

test('every reference, and every test feature, gives the same results under real Vitest', {
  timeout: 900_000,
}, async () => {
  const { at, path, read } = scratch({ 'vitest.config.js': 'export default { test: { isolate: false } };' });
  cpSync('katas', at('katas'), { recursive: true });
  writeTree(at('katas', FEATURES.folder), [
    ['solution.ts', 'export {};'],
    ['example.test.ts', FEATURES.files.tests[0].source],
  ]);
  symlinkSync(resolve('node_modules'), at('node_modules'), 'junction');
  await run(
    process.execPath,
    [resolve('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', '--outputFile=real.json'],
    { cwd: path, env: { PATH: process.env.PATH } },
  );
  const files = JSON.parse(read('real.json')).testResults.sort((a, b) => (a.name < b.name ? -1 : 1));

  for (const kata of [FEATURES, ...codeKatas.filter((each) => each.run)]) {
    const real = files
      .filter(({ name }) => name.includes(`/${kata.folder}/`))
      .flatMap(({ assertionResults }) => assertionResults)
      .map(({ ancestorTitles, title, status }) => `${status} ${[...ancestorTitles, title].join(' > ')}`);
    const { tests } = await judge.judge(kata, kata.files.reference ?? 'export {};');
    expect(real.length).toBeGreaterThan(1);
    expect(
      tests.map(({ name, status }) => `${status} ${name}`),
      kata.id,
    ).toEqual(real);
  }
});
