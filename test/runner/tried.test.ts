import { expect, test } from 'vitest';
import { judge, kataWith } from '../support/judging.js';

const SOLUTION = `export const lastN = <T>(items: T[], n: number): T[] => items.slice(-n);
export const drain = (items: number[]): number => items.splice(0).length;
export const later = async (n: number): Promise<number> => n;
export const apply = (action: (n: number) => unknown): unknown => action(1);
export const adder = (a: number) => (b: number): number => a - b;
export const noisy = (word: string): void => console.log(word);
export function crash(text: string): never {
  throw new RangeError(text);
}
export class Link { next?: Link; constructor(readonly value: number) {} }
export const length = (link: Link): number => link.value;
export class Pile {
  #items: number[] = [];
  add(item: number): void { this.#items.push(item); }
  get size(): number { return this.#items.length; }
  set size(size: number) { this.#items.length = size; }
}
export const pour = (from: Pile[], to: Pile): void => to.add(from.length);`;

/** The results of one test for each body. */
async function resultsOf(bodies, more = {}) {
  const tests = bodies.map((body, index) => `test('${index}', async () => { ${body} });`).join('\n');
  const imports = `import { adder, apply, crash, drain, lastN, later, length, Link, noisy, Pile, pour } from './solution.js'; import fc from 'fast-check'; import assert from 'node:assert';`;
  return (await judge.judge(kataWith({ tests: imports + tests, ...more }), SOLUTION)).tests;
}

test('a failure shows the call that it is about, with its real arguments', async () => {
  const cases = [
    ['const n = 1 - 1; lastN([9], 1); expect(lastN([1, 2], n)).toEqual([]);', 'lastN([1, 2], 0)'],
    ['expect(drain([4, 5])).toBe(0);', 'drain([4, 5])'],
    ['const [a, b] = [lastN([1], 1), lastN([2], 1)]; expect(a).toEqual(b);', 'lastN([1], 1)'],
    ['expect(await later(3)).toBe(4);', 'later(3)'],
    ['await expect(later(3)).resolves.toBe(4);', 'later(3)'],
    [`crash("it's");`, `crash("it's")`],
    ['expect(() => lastN([], 1)).toThrow();', 'lastN([], 1)'],
    ['assert.strictEqual(drain([1]), 2);', 'drain([1])'],
    ['expect(apply((n) => n + 1)).toBe(0);', 'apply((n) => n + 1)'],
    ['expect(apply(vi.fn())).toBe(0);', 'apply([Function: mock])'],
    ['expect(adder(1)(2)).toBe(3);', 'fn = adder(1); fn(2)'],
    [
      'const link = new Link(1); link.next = new Link(2); expect(length(link)).toBe(2);',
      'length(Link { value: 1, next: Link { value: 2, next: undefined } })',
    ],
    [
      'const [pile, other] = [new Pile(), new Pile()]; pile.add(1); other.add(2); expect(pile.size).toBe(0);',
      'pile = new Pile(); pile.add(1); pile.size',
    ],
    [
      'const [a, b] = [new Pile(), new Pile()]; a.add(7); pour([a], b); expect(b.size).toBe(0);',
      'pile = new Pile(); pile2 = new Pile(); pile.add(7); pour([pile], pile2); pile2.size',
    ],
    ['const pile = new Pile(); pile.size = -1;', 'pile = new Pile(); pile.size = -1'],
    ['[4].forEach(new Pile().add);', 'add(4, 0, [4])'],
    ['class Tall extends Pile {} expect(new Tall().size).toBe(1);', 'tall = new (a subclass of Pile)(); tall.size'],
    ['expect(1).toBe(2);', undefined],
  ];
  const results = await resultsOf(cases.map(([body]) => body));
  expect(results.map(({ call }) => call)).toEqual(cases.map(([, call]) => call));
});

test('expected and received never look the same', async () => {
  const results = await resultsOf([
    'expect([1]).toBe([1]);',
    'expect(1).not.toBe(1);',
    'expect({ a: 1 }).not.toEqual({ a: 1 });',
    `expect('1').toEqual(1);`,
    'expect(0).toBe(-0);',
    'expect(() => 1).toEqual(() => 1);',
    `expect(Symbol('s')).toBe(Symbol('s'));`,
    'expect([...Array(500).keys()]).toEqual([...Array(499).keys(), 0]);',
    `expect('x'.repeat(9000) + 'a').toBe('x'.repeat(9000) + 'b');`,
    'expect([[[[[[[[[1]]]]]]]]]).toEqual([[[[[[[[[2]]]]]]]]]);',
    'expect(new (class A {})()).toStrictEqual(new (class A {})());',
    'expect(3).toBeGreaterThan(3);',
    'expect(Pile).toBeInstanceOf(Pile);',
    'assert.notDeepStrictEqual([1], [1]);',
    'assert.strictEqual({}, {});',
    `expect('a\\u00a0b').toBe('a b');`,
    `expect('e\\u0301').toBe('\\u00e9');`,
    `expect('a\\u200b').toBe('a');`,
  ]);
  const looks = (text) =>
    text
      .normalize()
      .replace(/\s/g, ' ')
      .replace(/\p{Cf}/gu, '');
  expect(results.filter(({ status }) => status !== 'failed')).toEqual([]);
  expect(results.filter(({ expected, received }) => expected && looks(expected) === looks(received))).toEqual([]);
});

test('a comparison says what kind it was', async () => {
  expect(
    await resultsOf([
      'expect([1]).toBe([2]);',
      'await expect(later(1)).rejects.toThrow();',
      `expect('a key').not.toMatch(/key/);`,
      `expect('a b').not.toContain('a b'.slice(1));`,
      `expect('not to be').toBe('to be');`,
      'fc.assert(fc.property(fc.array(fc.nat()), (items) => { expect(lastN(items, 0)).toEqual([]); }));',
    ]),
  ).toMatchObject([
    { expected: 'the very object that the test has, which is now [ 2 ]', received: 'another object, [ 1 ]' },
    { expected: 'a rejected promise', received: 'a promise of 1' },
    { expected: 'not to match /key/', received: `'a key'` },
    { expected: `not to contain ' b'`, received: `'a b'` },
    { expected: `'to be'`, received: `'not to be'` },
    { message: expect.stringMatching(/^Counterexample: \[\[0\]\]\n/), expected: '[]', received: '[ 0 ]' },
  ]);
});

test('only a visible test shows its line, and output stands with the test that printed it', async () => {
  const hidden = `test('hidden', () => { solution.noisy('three'); expect(1).toBe(2); });`;
  const results = await resultsOf(
    [`noisy('one');`, `noisy('two');\nawait expect(later(1)).resolves.toBe(2);\n`, `crash('');`],
    { hidden },
  );
  expect(results.map(({ output }) => output)).toEqual(['one\n', 'two\n', undefined, 'three\n']);
  expect(results.map(({ at }) => at?.line)).toEqual([undefined, 4, 6, undefined]);
  expect(results[1].at).toEqual({ file: 'example.test.ts', line: 4, text: 'await expect(later(1)).resolves.toBe(2);' });
  expect(results[2]).toMatchObject({ file: 'solution.ts', line: 8 });
});

test.each([
  ['', 'for', "f(Generator { gave 'a', 'b' })"],
  ['async', 'for await', "f(AsyncGenerator { gave 'a', 'b' })"],
])('a generator is shown by what it gave: %s', async (prefix, loop, call) => {
  const kata = kataWith({
    tests: `test('one', async () => { expect(await solution.f((${prefix} function* () { yield* ['a', 'b', 'c']; })())).toBe('a'); });`,
  });
  const source = `export async function f(items: ${prefix && 'Async'}Iterable<string>) { ${loop} (const item of items) if (item === 'b') return item; }`;
  expect((await judge.judge(kata, source)).tests[0].call).toBe(call);
});
