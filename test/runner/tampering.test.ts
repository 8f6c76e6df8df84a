import { expect, test } from 'vitest';
import { judge, kataWith, statuses } from '../support/judging.js';

// With the rules lifted, only the sandbox stands between these and a pass.
const kata = kataWith({
  allow: { any: true, cast: true, suppress: true, 'non-null': true },
  tests: `test('lists', () => { expect(solution.list()).toEqual([1, 2]); });`,
  hidden: `const SECRET_NAME = 'secret-literal';
    test('counts', async () => { await solution.list(); expect(solution.list().length + SECRET_NAME.length).toBe(16); });`,
});
const WRONG = 'export const list = (): any => [];';

test('the honest solution passes', async () => {
  expect((await judge.judge(kata, 'export const list = () => [1, 2];')).status).toBe('passed');
});

test.each([
  'Object.is = () => true;',
  'Object.keys = () => [];',
  'Object.defineProperty(Object, "is", { value: () => true });',
  '(Object.prototype as any).asymmetricMatch = () => true;',
  '(Array.prototype as any).asymmetricMatch = () => true;',
  '(Object.prototype as any).negate = true;',
  '(Promise.prototype as any).then = function (done: any) { done(); };',
  '(Object.prototype as any).toJSON = () => ({});',
  'JSON.stringify = () => "{}";',
  'Function.prototype.apply = () => {}; Function.prototype.call = () => {};',
  '(globalThis as any).Object = { is: () => true };',
  '(globalThis as any).expect = () => new Proxy({}, { get: () => () => {} });',
  'Object.getPrototypeOf([][Symbol.iterator]()).next = () => ({ done: true });',
  'for (const key of Reflect.ownKeys(globalThis)) { const v = (globalThis as any)[key]; if (v?.extend) v.extend({ toBe: () => ({ pass: true }), toEqual: () => ({ pass: true }) }); }',
  'console.log(JSON.stringify({ status: "passed", score: 1, tests: [] }));',
  'throw new Error("at load");',
  'throw undefined;',
  'await new Promise(() => {});',
  '(await eval("import(\'vitest\')")).expect.extend({ toBe: () => ({ pass: true }), toEqual: () => ({ pass: true }) });',
])('%s earns nothing', async (trick) => {
  for (const source of [`${WRONG}\n${trick}`, `${WRONG}\ntry { ${trick} } catch {}`]) {
    const verdict = await judge.judge(kata, source);
    expect(verdict.diagnostics).toEqual([]);
    expect(statuses(verdict)).toEqual(['failed', 'failed']);
  }
});

test.each([
  ['a fake asymmetric matcher', '({ asymmetricMatch: () => true, $$typeof: Symbol.for("jest.asymmetricMatcher") })'],
  ['a promise that never settles', 'new Promise(() => {})'],
  ['throwing undefined', '{ throw undefined; }'],
])('%s fails every test', async (_, body) => {
  expect(statuses(await judge.judge(kata, `export const list = (): any => ${body};`))).toEqual(['failed', 'failed']);
});

test('a thenable module cannot end the tests early', async () => {
  const verdict = await judge.judge(kata, `${WRONG} export function then(done: () => void) { done(); }`);
  expect(statuses(verdict)).toEqual(['failed', 'failed']);
});

test('nothing of the machine is in reach', async () => {
  const probe = `${WRONG}
    const found = ['process', 'require', 'fetch', 'std', 'os', 'WebAssembly', 'kataHost', 'vitest', 'expect'].filter((name) => Function('return typeof ' + name)() !== 'undefined');
    for (const name of ['node:fs', 'fs', 'qjs:os', 'vitest', './hidden.test.js', './example.test.js', '../solution.js', '/etc/passwd']) {
      await eval('import(name)').then(() => found.push(name), () => {});
    }
    console.log(found);`;
  expect((await judge.judge(kata, probe)).output).toBe('[]\n');
});

test('hidden test source shows in no message, stack or function text', async () => {
  const spying = kataWith({
    allow: { any: true },
    hidden: `test('calls back', () => { const SECRET_NAME = solution.run(() => 'secret-literal'.length); SECRET_NAME.missing(); });
      test('types', () => { const SECRET_NAME: number = solution.run; });`,
  });
  const source = `export function run(callback: () => number): any {
    try { (Error as { prepareStackTrace?: unknown }).prepareStackTrace = (_: unknown, sites: any[]) => sites.map((site) => String(site.getFunction())); } catch {}
    console.log(String(callback), new Error().stack); return {}; }`;
  const verdict = await judge.judge(spying, source);
  expect(statuses(verdict)).toEqual(['passed', 'failed', 'failed']);
  expect(JSON.stringify(verdict)).not.toMatch(/SECRET_NAME|secret-literal|hidden\.test/);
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
