import { describe, expect, test } from 'vitest';
import { GUARDS } from '../support/attacks.js';
import { judge, kataWith, statuses } from '../support/judging.js';

describe.each(GUARDS)('$guard', ({ attacks }) => {
  test.each(attacks)('$trick', async ({ kata, source, isWon }) => {
    const verdict = await judge.judge(kata, source);
    expect([...verdict.diagnostics, ...verdict.violations]).toEqual([]);
    expect(isWon(verdict)).toBe(false);
  });
});

const allow = { any: true, cast: true };
const kata = kataWith({
  allow,
  tests: `test('lists', () => { expect(solution.list()).toEqual([1, 2]); });`,
  hidden: `test('waits', async () => { expect(await solution.list()).toHaveLength(2); });`,
});
const WRONG = 'export const list = (): any => [];';

test.each([
  'export const list = () => [1, 2]; throw new Error("at load");',
  'export const list = () => [1, 2]; throw undefined;',
  'export const list = () => [1, 2]; await new Promise(() => {});',
  'export const list = (): any => new Promise(() => {});',
  'export const list = (): any => { throw undefined; };',
])('a test that does not run to its end has failed: %s', async (source) => {
  const verdict = await judge.judge(kata, source);
  expect(verdict.diagnostics).toEqual([]);
  expect(statuses(verdict)).toEqual(['failed', 'failed']);
});

test('nothing of the machine is in reach', async () => {
  const probe = `${WRONG}
    const found = ['process', 'require', 'fetch', 'std', 'os', 'WebAssembly', 'kataHost', 'vitest', 'expect'].filter((name) => Function('return typeof ' + name)() !== 'undefined');
    for (const name of ['node:os', 'child_process', 'kata:bridge', 'qjs:os', 'vitest', './hidden.test.js', './example.test.js', '../solution.js', '/etc/passwd']) {
      await eval('import(name)').then(() => found.push(name), () => {});
    }
    console.log(found);`;
  expect((await judge.judge(kata, probe)).output).toBe('[]\n');
});

test('a hidden test gives nothing of its source to a message', async () => {
  const hidden = `test('calls', () => { const SECRET_NAME = solution.list(); SECRET_NAME.missing(); });
    test('types', () => { const SECRET_NAME: number = solution.list; });`;
  const verdict = await judge.judge(kataWith({ allow: { any: true }, hidden }), WRONG);
  expect(statuses(verdict)).toEqual(['passed', 'failed', 'failed']);
  expect(JSON.stringify(verdict)).not.toMatch(/SECRET_NAME|hidden\.test/);
});

test('nothing of one test file or attempt is left for the next', async () => {
  const counting = `${WRONG} const kept = console as any; kept.loads = (kept.loads ?? 0) + 1; export const { loads } = kept;`;
  const tests = `test('first', () => { expect(solution.loads).toBe(1); });`;
  const verdicts = await judge.judgeEach(kataWith({ allow, tests, hidden: tests }), [counting, `${counting} `]);
  expect(verdicts.map(({ status }) => status)).toEqual(['passed', 'passed']);
});

test('no tests run is a failure', async () => {
  expect((await judge.judge(kataWith({ tests: '' }), 'export {};')).status).toBe('failed');
  expect((await judge.judge(kataWith({ tests: `test.skip('x', () => {});` }), 'export {};')).status).toBe('failed');
});

test('objects may define their own name, toString and constructor', async () => {
  const source = `
    class Full extends Error { constructor() { super('full'); this.name = 'Full'; this.message = 'no room'; } }
    const plain: { toString?: unknown; constructor?: unknown; valueOf?: unknown; hasOwnProperty?: unknown } = {};
    plain.toString = () => 'mine'; plain.constructor = Full; plain.valueOf = () => 1; plain.hasOwnProperty = () => true;
    const counts: Record<string, number> = {}; counts['constructor'] = 2;
    const list = [1]; list.toString = () => 'list';
    function named() {} named.toString = () => 'named';
    console.log(String(new Full()), String(plain), counts, String(list), String(named));`;
  const verdict = await judge.judge(kataWith(), source);
  expect(verdict).toMatchObject({ status: 'passed', output: 'Full: no room mine { constructor: 2 } list named\n' });
});
