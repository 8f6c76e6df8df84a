import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { starterOf, wrongAnswersOf } from '../../src/kata/attempt.js';
import { findKata, loadPack } from '../../src/pack/load.js';
import { judge, kataWith } from '../support/judging.js';
import { expectAdvice } from './expect-advice.js';

/** Each attempt follows a line `## words`, with words that its advice or corrected line must have. */
function attemptsIn(name) {
  const text = readFileSync(new URL(name, import.meta.url), 'utf8').replaceAll('\r', '');
  return text
    .split(/^## /m)
    .slice(1)
    .map((block) => block.split('\n'))
    .map(([words, ...lines]) => [words, lines.join('\n')]);
}

const compiled = kataWith({ run: false });
const tested = kataWith({
  tests: `test('seven', async () => { expect(await solution.f()).toEqual(7); });`,
  allow: { suppress: true, any: true },
});

describe('a mistake that does not compile has one message, and its corrected line compiles', () => {
  test.each(attemptsIn('compile-mistakes.txt'))('%s', async (words, source) => {
    const { diagnostics, advice } = await expectAdvice(compiled, words, source);
    expect(diagnostics.filter(({ cascade }) => !cascade).map((cause) => cause.advice)).toEqual([advice[0].message]);
  });
});

describe('a mistake that compiles has advice once a test fails', () => {
  test.each(attemptsIn('silent-mistakes.txt'))('%s', async (words, source) => {
    expect((await expectAdvice(tested, words, source)).diagnostics).toEqual([]);
  });
});

describe('code that only looks like a known mistake is not told', () => {
  test.each(attemptsIn('near-misses.txt'))('%s', async (words, source) => {
    const { status, advice } = await judge.judge(tested, source);
    expect(status).not.toBe('passed');
    expect(advice.map(({ message }) => message).join('\n')).not.toContain(words);
  });
});

describe('a broken rule has the honest way to the same end', () => {
  test.each(attemptsIn('broken-rules.txt'))('%s', async (words, source) => {
    expect((await expectAdvice(compiled, words, source)).violations).toHaveLength(1);
  });

  test('a cast to any breaks two rules, and has one message that does not suggest any', async () => {
    const source = 'export const f = (): { a: number } => ({ b: 1 }) as any;';
    const { advice, violations } = await expectAdvice(compiled, 'Leave the cast out', source);
    expect(violations).toHaveLength(2);
    expect(advice[0].message).not.toContain('any');
  });
});

test.each([
  [
    'f: string',
    { tests: `test('a type', () => { expectTypeOf(solution.f).toEqualTypeOf<string>(); });` },
    "export const f: String = 'a';",
  ],
  [
    'const f = {',
    { tests: `test('a type', () => { expectTypeOf(solution.f.a).toEqualTypeOf<number>(); });` },
    'export const f: Record<string, unknown> = { a: 1 } satisfies Record<string, unknown>;',
  ],
  [
    'in its `finally`',
    {
      tests: `test('closes when the reader stops', () => { const close = vi.fn(); const [_] = solution.f({ close }); expect(close).toBeCalled(); });`,
    },
    'export function* f(log: { close(): void }) {\n  yield 1;\n  log.close();\n}',
  ],
  [
    'its own value',
    {
      tests: `test('narrows', () => { const read = (r: solution.Result) => (r.ok ? r.value : 0); expect(read).toBeDefined(); });`,
    },
    'export type Result = { ok: boolean; value: number } | { ok: boolean; error: string };',
  ],
  [
    'declare module',
    {
      allow: { ambient: true },
      given: {
        'editor.ts': 'export interface Settings { size: 1 }\nexport function get(key: keyof Settings): void {}',
      },
    },
    "import { get } from './editor.js';\ninterface Settings { language: string }\nget('language');",
  ],
  [
    'applies to `true` alone',
    { tests: `test('mixes', () => { const value: solution.Value = ['a', true]; });` },
    'export type Value = string | true[];',
  ],
  [
    'none uses `T`',
    {
      tests: `test('keys differ', () => {\n// @ts-expect-error\nconst key: solution.Key<1> = new solution.Key<2>(); });`,
    },
    'export class Key<T> { name = 1; }',
  ],
  [
    'throw new RangeError',
    { task: 'Throw a `RangeError` below 0.' },
    "export function f(n: number): number { if (n < 0) return new RangeError('low'); return n; }",
  ],
  [
    'converts before it compares',
    { tests: `test('tells them apart', () => { expect(solution.same(null, undefined)).toBe(false); });` },
    'export const same = <T>(a: T, b: T) => a == b;',
  ],
  [
    'binds only the compiler',
    { tests: `test('hides', () => { expect(JSON.stringify(new solution.Safe())).not.toMatch(/42/); });` },
    'export class Safe { private pin = 42; }',
  ],
  [
    '(...args: never[])',
    { tests: `test('a class', () => { const type: solution.Class = class { constructor(n: number) {} }; });` },
    'export type Class = new (args: never[]) => object;',
  ],
  [
    "widens `'text'`",
    { tests: `test('a tag', () => { const column: { kind: 'text' } = solution.text(); });` },
    "export function text() { return { kind: 'text' }; }",
  ],
  [
    'use it in types alone',
    { allow: { ambient: true }, tests: `test('runs', () => { solution.f(); });` },
    'declare const brand: unique symbol;\nexport const f = () => ({ [brand]: 1 });',
  ],
  [
    'is named `this`',
    { tests: `test('sorts', () => { new solution.List().sort(); });` },
    'export class List { sort(self: List) {} }',
  ],
  [
    'put `as const` after the list',
    { tests: `test('sizes', () => { expectTypeOf<solution.Size>().toEqualTypeOf<'s'>(); });` },
    "const SIZES: readonly string[] = ['s'];\nexport type Size = (typeof SIZES)[number];",
  ],
  [
    'its own literal type',
    {},
    "type A = { kind: string; n: number };\ntype B = { kind: string; n: string };\nexport const f = (c: A | B) => (c.kind === 'a' ? c.n * 2 : 0);",
  ],
  [
    'all that the file exports',
    { given: { 'price.ts': 'export default () => 1;' } },
    "import * as price from './price.js';\nprice();",
  ],
  [
    'two empty ones are the same',
    { tests: `test('apart', () => {\n// @ts-expect-error\nconst a: solution.A = new solution.B(); });` },
    'export class A {}\nexport class B {}',
  ],
  ['import { Stack }', { given: { 'stack.ts': 'export class Stack {}' } }, 'export const stack = new Stack();'],
  [
    'Leave the key out',
    { compilerOptions: { exactOptionalPropertyTypes: true } },
    'export const f = (bay: string | undefined): { bay?: string } => ({ bay });',
  ],
])('a mistake that only some katas show: %s', async (words, settings, source) => {
  await expectAdvice(kataWith(settings), words, source);
});

test.each([
  ['passes', 'export function f(xs: number[] = [7]) { return xs.sort()[0]; }'],
  ['uses the positions of for...in', "export function f(xs = ['a']) { for (const i in xs) return xs[i]; }"],
  ['sorts strings', "export function f(xs = ['b', 'a']) { return xs.sort(); }"],
  ['divides for a fraction', 'export function f() { return 1 / 2; }'],
  ['keeps a helper to itself', 'function g() { return 1; }\nexport function f() { return g(); }'],
])('nothing is said of code that %s', async (_, source) => {
  expect((await judge.judge(tested, source)).advice).toEqual([]);
});

test('a syntax error of no known kind has no advice, and those after it are its cascade', async () => {
  const { advice, diagnostics } = await judge.judge(compiled, 'export const a = 1 +;\nexport const b = * 2;');
  expect(advice).toEqual([]);
  expect(diagnostics.map(({ cascade }) => cascade)).toEqual([undefined, true]);
});

test('two mistakes have a message each', async () => {
  const { advice } = await judge.judge(
    compiled,
    'export function f(xs: number[]) {\n  xs.add(1);\n  return xs.size();\n}',
  );
  expect(advice.map(({ line, fix }) => [line, fix])).toEqual([
    [2, '  xs.push(1);'],
    [3, '  return xs.length;'],
  ]);
});

test("a type of the learner's own keeps its name", async () => {
  const { advice } = await judge.judge(compiled, 'class Stack<T> {}\nexport function f(Stack<String> s) {}');
  expect(advice[0].fix).toBe('export function f(s: Stack<string>) {}');
});

test('an import that goes round in a circle is pointed out', async () => {
  const kata = findKata(await loadPack(), 'untangled-tiles');
  const { advice } = await judge.judge(kata, {
    ...starterOf(kata),
    'base.ts': 'export class Tile { constructor(readonly symbol = "") {} canEnter(): boolean { return true; } }',
    'tile.ts':
      "import { Door } from './door.js';\nimport { Tile } from './base.js';\nexport { Tile };\nexport const parseTile = (symbol: string) => new Door(symbol);",
  });
  expect(advice).toMatchObject([{ file: 'door.ts', line: 1, message: expect.stringContaining('in a circle') }]);
});

test.each(['event-bus', 'stamped-readings'])('no advice is guessed for the wrong answers of %s', async (id) => {
  const kata = findKata(await loadPack(), id);
  const verdicts = await judge.judgeEach(
    kata,
    wrongAnswersOf(kata).map(({ files }) => files),
  );
  const compiling = verdicts.filter(({ diagnostics, violations }) => diagnostics.length + violations.length === 0);
  expect(compiling).not.toEqual([]);
  expect(compiling.flatMap(({ advice }) => advice)).toEqual([]);
});

test.each([
  ['toEqualTypeOf<{ a: string }>()', 'but it is `Box`, which has `a: number;`'],
  ["toHaveProperty('a').not.toEqualTypeOf<number>()", 'The type is `number`, and should not be.'],
])('a failed test of a type shows what differs: %s', async (check, words) => {
  const kata = kataWith({ tests: `test('a type', () => { expectTypeOf(solution.box).${check}; });` });
  const { tests } = await judge.judge(kata, 'interface Box { a: number }\nexport const box: Box = { a: 1 };');
  expect(tests[0].message).toContain(words);
});

test('a call that throws inside `expect` is pointed out, wherever it throws', async () => {
  const kata = findKata(await loadPack(), 'event-bus-tests');
  const mistake =
    "test('raises', () => {\n  const raise = () => {\n    throw new Error('a');\n  };\n  expect(raise()).toThrow();\n});";
  await expectAdvice(kata, 'expect(() => raise())', `import { expect, test } from 'vitest';\n${mistake}`);
});

test('a string that is cast twice is told to convert, and not to test', async () => {
  const { advice } = await judge.judge(compiled, 'export const f = (text: string) => text as unknown as number;');
  expect(advice.map(({ message }) => message)).toEqual([expect.stringContaining('`Number(...)`')]);
});

test('a helper that makes an error for its callers is not told to throw it', async () => {
  const kata = kataWith({ task: 'Throw.', tests: `test('seven', () => { expect(solution.f()).toBe(7); });` });
  const source = 'function low() { return new RangeError(); }\nexport function f() { throw low(); }';
  expect(await judge.judge(kata, source)).toMatchObject({ status: 'failed', advice: [] });
});

test('a mistake is pointed out beside a broken rule', async () => {
  const { violations, advice } = await judge.judge(tested, 'export const f = (xs = [10, 9]) => xs.sort().at(0)!;');
  expect(violations).toHaveLength(1);
  expect(advice.map(({ message }) => message)).toContainEqual(expect.stringContaining('orders numbers as text'));
});

test.each([
  ['Promise.reject(-10)', true],
  ['setTimeout(() => { throw -10; })', false],
])('a rejection that nothing waits for is told from a throw: %s', async (stray, isRejection) => {
  const source = `export const f = () => { void ${stray}; return new Promise((resolve) => setTimeout(resolve, 5, 7)); };`;
  const [{ message }] = (await judge.judge(tested, source)).tests;
  expect(message).toContain('Threw -10');
  expect(message.includes('nothing was waiting for it')).toBe(isRejection);
});

test.each([
  ["throw new AggregateError([], 'None failed')", 'AggregateError: None failed'],
  ['throw []', 'Threw []'],
  [
    "const target = new EventTarget(); target.addEventListener('a', () => { throw 1; }); target.dispatchEvent(new Event('a')); return 7",
    'An event listener threw this',
  ],
])('a failed test says what was thrown: %s', async (body, words) => {
  const [{ message }] = (await judge.judge(tested, `export function f() { ${body}; }`)).tests;
  expect(message).toContain(words);
});

test('a very long file has its verdict, and is not searched for mistakes', async () => {
  const padding = Array.from({ length: 1500 }, (_, n) => `export const a${n} = ${n} + 1;`).join('\n');
  const source = `export function f(xs = [10, 9]) { return xs.sort(); }\n${padding}`;
  expect(await judge.judge(tested, source)).toMatchObject({ status: 'failed', diagnostics: [], advice: [] });
});
