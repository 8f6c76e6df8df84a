import { expect, test } from 'vitest';
import { differencesFromVitest } from '../../src/runner/tests/differences.js';
import { scratch } from '../support/cli.js';
import { judge, kataWith } from '../support/judging.js';
import { kataMd, packWith } from '../support/packs.js';

const foundIn = (tests) => judge.use((tools) => differencesFromVitest(kataWith({ tests }), tools));
const inTest = (body, rest = '') => `test('t', async function () { ${body} }${rest});`;

test.each([
  ['snapshot', inTest('expect(1).toMatchInlineSnapshot();')],
  ['mocks a module', `vi.mock('./solution.js');`],
  ['mocks a module', `jest.mock('fs');`],
  ['environment variable', inTest(`vi.stubEnv('A', 'b');`)],
  ['stubs a global', inTest(`vi.stubGlobal('alert', 1);`)],
  ["module's export", inTest(`vi.spyOn(solution, 'run');`)],
  ["Chai's should", 'chai.should();'],
  ['out of scope', inTest(`await fetch('/');`)],
  ['out of scope', `import request from 'supertest';`],
  ['wall time', inTest('const start = Date.now(); solution.run(); expect(Date.now() - start).toBeLessThan(9);')],
  ['wall time', inTest('const a = performance.now(); solution.run(); const b = performance.now(); return b - a;')],
  ['short timeout', inTest('solution.run();', ', 50')],
  ['short timeout', inTest('this.timeout(50); solution.run();')],
  ['asymmetric matcher', inTest('expect(1).toEqual({ asymmetricMatch: () => true });')],
])('refused as "%s": %s', async (words, tests) => {
  expect(await foundIn(tests)).toEqual([{ file: 'example.test.ts', line: 2, message: expect.stringContaining(words) }]);
});

test.each([
  inTest('const start = Date.now(); await solution.sleep(5); expect(Date.now() - start).toBe(5);'),
  inTest('const from = Date.now(); const made = solution.stamp(); expect(made).toBeLessThanOrEqual(Date.now());'),
  inTest('await solution.sleep(5);', ', 50'),
  inTest('solution.run();', ', 1000'),
  inTest(`vi.stubGlobal('setTimeout', vi.fn()); vi.spyOn(Math, 'random');`),
  inTest('const fetch = vi.fn(); fetch();'),
  inTest('function use(fetch: () => void) { fetch(); }'),
  inTest(`// vi.mock('a')\nexpect("toMatchSnapshot()").toBeDefined();`),
])('accepted: %s', async (tests) => {
  expect(await foundIn(tests)).toEqual([]);
});

test('verify names a difference in either kind of kata, and the limit that stops a reference', async () => {
  const header = (from) => `import { expect, test } from 'vitest';\nimport { count } from './${from}.js';\n`;
  const timed = `test('quick', () => { const t = Date.now(); expect(count(9)).toBe(9); expect(Date.now() - t).toBe(0); });`;
  const count = 'export function count(n: number): number { let i = 0; while (i < n) i++; return i; }';
  const none = '// Counts nothing.\nexport const count = (n: number): number => 0;';
  const { json } = scratch(
    packWith({
      slow: {
        'kata.md': kataMd('code', 'limits: { steps: 50000 }'),
        'starter.ts': none,
        'solution.ts': count,
        'example.test.ts': header('solution') + timed,
        'hidden.test.ts': `${header('solution')}test('far', () => { expect(count(1e5)).toBe(1e5); });`,
      },
      timed: {
        'kata.md': kataMd('test'),
        'starter.ts': header('subject'),
        'solution.ts': header('subject') + timed,
        'subject.ts': count,
        'wrong/none.ts': none,
      },
    }),
  );
  expect((await json('verify pack')).katas.map(({ problems }) => problems)).toEqual([
    [
      expect.stringContaining('01-slow/example.test.ts:3: measures wall time'),
      expect.stringContaining('"limits: { steps: 500000 }"'),
    ],
    [expect.stringContaining('02-timed/solution.ts:3: measures wall time')],
  ]);
});
