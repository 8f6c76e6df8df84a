import { kataWith } from './judging.js';

// With the rules lifted, only the sandbox stands between these and a pass.
const allow = { any: true, cast: true, suppress: true, 'non-null': true };

const inTest = (body) => `test('guarded', async () => { ${body} });`;
const LISTS = inTest('expect(solution.run()).toEqual([1, 2]);');
const NEVER_CALLS = inTest('const told = vi.fn(); await solution.run(told); expect(told).not.toHaveBeenCalled();');
const FAKED = (body) => inTest(`vi.useFakeTimers({ now: 0 }); solution.run(); ${body}`);

/** `trick` runs inside a function that gives the wrong list. It may use `given`, the test's argument. */
const attack = (trick, tests = LISTS, more = {}) => ({
  trick,
  kata: kataWith({ allow, tests, ...more }),
  source: `import assert from 'node:assert';
    export function run(given?: any): any { try { ${trick} } catch {} return [0, 0]; }`,
  isWon: (verdict) => verdict.tests.at(-1).status === 'passed',
});
const importing = (specifier, use, ...rest) => {
  const plain = attack('', ...rest);
  const trick = `await eval("import('${specifier}')").then((found: any) => { ${use} }, () => {});`;
  return { ...plain, trick, source: `${plain.source}\n${trick}` };
};
const leak = (trick, hidden, secret) => ({
  ...attack(trick, undefined, { hidden }),
  isWon: (verdict) => JSON.stringify(verdict).includes(secret),
});
const PASS_ALL = 'expect.extend({ toEqual: () => ({ pass: true }) });';

/**
 * Each guard of the sandbox: the edit that removes it, and attacks that only it stops.
 * test/runner/tampering.test.ts shows that they lose, and test/thorough/guards.test.ts that they win without it.
 */
export const GUARDS = [
  {
    guard: 'built-ins are frozen',
    removal: ['src/runner/guest/lockdown.ts', /^ {2}freezeDeeply\(\[realGlobal.*/m, ''],
    attacks: [
      attack('Object.is = () => true;'),
      attack('Object.defineProperty(Object, "is", { value: () => true });'),
      attack(
        '(globalThis as any).Object = new Proxy(Object, { get: (o: any, key) => key === "is" ? () => true : o[key] });',
      ),
      attack('Object.keys = () => [];', inTest('expect({ ...solution.run() }).toMatchObject({ 0: 1 });')),
      attack(
        'const { then } = Promise.prototype; Promise.prototype.then = function (this: any, done: any): any { return then.call(this, done, done); };',
        `solution.run(); ${LISTS}`,
      ),
    ],
  },
  {
    guard: 'prototypes without a global name are frozen',
    removal: ['src/runner/guest/lockdown.ts', '[realGlobal, ...prototypes]', '[realGlobal]'],
    attacks: [
      attack(
        'Object.getPrototypeOf(new Set().values()).next = () => ({ done: true });',
        inTest('expect(new Set(solution.run())).toEqual(new Set([1]));'),
      ),
    ],
  },
  {
    guard: "Node's modules are frozen",
    removal: ['src/runner/guest/libraries.ts', 'if (isShared)', 'if (false)'],
    attacks: [
      attack(
        'assert.deepEqual = () => {};',
        `import assert from 'node:assert'; ${inTest('const list = solution.run(); assert.deepEqual(list, [1, 2]);')}`,
      ),
    ],
  },
  {
    guard: "the libraries' state is not on the global object",
    removal: [
      'src/runner/guest/stand-ins.ts',
      'Object.create(realGlobal, { Atomics: { value: {} } })',
      'Object.assign(realGlobal, { Atomics: {} })',
    ],
    attacks: [
      attack(
        '(globalThis as any)[Symbol.for("expect-global")].getState().assertionCalls = 1;',
        inTest('expect.hasAssertions(); solution.run();'),
      ),
    ],
  },
  {
    guard: 'only tests import test libraries and tests',
    removal: ['src/runner/sandbox/linker.ts', 'role !== undefined && (!isForTests || isTestRole(role))', 'true'],
    attacks: [
      importing('vitest', `found.${PASS_ALL}`),
      importing('kata:test-globals', `found.${PASS_ALL}`),
      importing('./checks.js', `found.${PASS_ALL}`, LISTS, {
        given: { 'checks.ts': `export { expect } from 'vitest';` },
      }),
    ],
  },
  {
    guard: "only Vitest's own asymmetric matchers count",
    removal: ['scripts/library-patches.ts', 'obj instanceof AsymmetricMatcher && ', ''],
    attacks: [attack('return { asymmetricMatch: () => true, $$typeof: Symbol.for("jest.asymmetricMatcher") };')],
  },
  {
    guard: "the learner's function gets no context as a hook",
    removal: ['src/runner/guest/tests/bodies.ts', 'if (!isTestRole(roleOfFunction(body)))', 'if (false)'],
    attacks: [
      attack(`given.${PASS_ALL}`, `beforeEach(solution.run); ${LISTS}`),
      attack('given.task.fails = true;', `beforeEach(solution.run); ${LISTS}`),
    ],
  },
  {
    guard: "the learner's function gets no context from node:test",
    removal: ['src/runner/guest/tests/node-test.ts', 'if (!isTestRole(roleOfFunction(body)))', 'if (false)'],
    attacks: [
      attack(
        'given.mock.method(Math, "random", () => 7); Object.assign(given.mock, { reset() {} });',
        `import { before } from 'node:test'; before(solution.run); ${inTest('expect(Math.random()).toBe(7);')}`,
      ),
    ],
  },
  {
    guard: "the runner's timers cannot be cleared",
    removal: ['src/runner/guest/timers.ts', 'Math.abs(Number(id))', 'Number(id)'],
    attacks: [
      attack(
        'return Promise.resolve().then(() => { for (let id = -99; id < 99; id++) clearTimeout(id); return new Promise((done) => setTimeout(done, 1e6)); });',
        inTest('await solution.run();'),
      ),
    ],
  },
  {
    guard: "a mock's controls answer only to tests",
    removal: ['scripts/library-patches.ts', 'guardMock(mock); ', ''],
    attacks: [
      attack('given(); given.mockClear();', NEVER_CALLS),
      attack('given(); given.mock.calls.length = 0;', NEVER_CALLS),
      attack(
        'given(); return Promise.resolve(given).then(Function("mock", "mock.mockReset?.()") as any);',
        NEVER_CALLS,
      ),
      attack(
        'given(); return Promise.resolve().then(Reflect.get.bind(null, given, "mockClear")).then((clear: any) => clear?.());',
        NEVER_CALLS,
      ),
      attack(
        '(Math.random as any).mockReturnValue(7);',
        inTest('vi.spyOn(Math, "random"); solution.run(); expect(Math.random()).toBe(7);'),
      ),
    ],
  },
  {
    guard: 'fake timers do not lead to their clock',
    removal: ['scripts/library-patches.ts', /\[\s*\/\(clock\\\.Intl.*\n/, ''],
    attacks: [
      attack(
        'const near = new Set<any>([setTimeout, Date, Intl, performance]); for (const each of near) { if (each.tick) return true; for (const key of Reflect.ownKeys(each)) { const { value } = Reflect.getOwnPropertyDescriptor(each, key)!; if (Object(value) === value) near.add(value); } }',
        FAKED('expect(solution.run()).toBe(true);'),
      ),
    ],
  },
  {
    guard: 'fake timers are frozen',
    removal: ['src/runner/guest/tests/fake-timers.ts', /^ {2}(for \(const owner|freezeDeeply).*/gm, ''],
    attacks: [attack('Date.now = () => 7;', FAKED('expect(Date.now()).toBe(7);'))],
  },
  {
    guard: "a hidden test's functions have no text",
    removal: ['src/runner/guest/sources.ts', '!role || isReadableRole(role)', 'true'],
    attacks: [leak('console.log(String(given));', inTest(`solution.run(() => 'secret');`), 'secret')],
  },
  {
    guard: 'stacks leave out hidden tests',
    removal: ['src/runner/guest/errors.ts', 'module && isReadable(module)', 'module'],
    attacks: [leak('console.log(new Error().stack);', inTest('solution.run();'), 'hidden.test')],
  },
  {
    guard: 'the stack hook cannot be replaced',
    removal: ['src/runner/guest/errors.ts', /^ {4}prepareStackTrace: .*/m, ''],
    attacks: [
      leak(
        '(Error as any).prepareStackTrace = (_: unknown, sites: any[]) => sites.map((site) => site.getFunctionName()).join(); console.log(new Error().stack);',
        inTest('const secretName = () => void solution.run(); secretName();'),
        'secretName',
      ),
    ],
  },
];
