import { expect, test } from 'vitest';
import { MIN_SHARING } from '../../src/runner/compiler/together.js';
import { judge, kataWith } from '../support/judging.js';

const kata = kataWith({
  tests: `test('doubles', () => { expect(solution.double(2)).toBe(4); });`,
  hidden: `test('is typed', () => { expectTypeOf(solution.double(1)).toEqualTypeOf<number>(); });`,
  given: { 'two.ts': 'export const TWO = 2;' },
  limits: { compileTime: 1000 },
});
const RIGHT = `import { TWO } from './two.js'; export const double = (n: number): number => n * TWO;`;
const BORROWS = 'export const double = (n: number): number => n.twice();';

test('attempts that are judged together get the verdicts that they get alone', async () => {
  const attempts = [
    RIGHT,
    BORROWS,
    `${RIGHT} declare global { interface Number { twice(): number } }`,
    `${RIGHT} declare module 'vitest' { interface Assertion { toBe(never: never): void } }`,
    `/// <reference lib="dom" />\n${RIGHT}`,
    'export const double = (n: number): unknown => n * 2;',
    'export const double = (n: number): number => JSON.parse(`${n * 2}`);',
    'export const double = (n: number): number => { throw new Error(String(n)); };',
    `export { double } from '../0/solution.js';`,
    'export const double = (;',
    `${RIGHT}${' '.repeat(100_000)}`,
    ...Array(MIN_SHARING).fill(RIGHT),
  ];
  const alone = await Promise.all(attempts.map((attempt) => judge.judge(kata, attempt)));
  expect(alone[1].diagnostics).toMatchObject([{ code: 2339 }]);
  expect(await judge.judgeEach(kata, attempts)).toEqual(alone);
});

test.each([
  ['a module', 'export declare const TWO: number;', `import { TWO } from './two.js';`],
  ['global', 'declare const TWO: number;', ''],
])('given declarations that are %s mean the same together as alone', async (_, declarations, imports) => {
  const declared = kataWith({
    tests: `test('is typed', () => { expectTypeOf(solution.double).returns.toEqualTypeOf<number>(); });`,
    given: { 'two.js': 'export const TWO = 2;', 'two.d.ts': declarations },
  });
  const attempts = ['n * TWO', 'TWO.length', ...Array(MIN_SHARING).fill('TWO')].map(
    (value) => `${imports} export const double = (n: number): number => ${value};`,
  );
  const alone = await Promise.all(attempts.map((attempt) => judge.judge(declared, attempt)));
  expect(alone.slice(0, 2).map(({ status }) => status)).toEqual(['passed', 'failed']);
  expect(await judge.judgeEach(declared, attempts)).toEqual(alone);
});

test('a type that explodes costs only its own attempt', async () => {
  const explodes = `${RIGHT}
type Grow<T, N extends unknown[]> = N['length'] extends 40 ? T : Grow<[T, 0], [...N, 0]> | Grow<[T, 1], [...N, 1]>;
${Array.from({ length: 200 }, (_, index) => `export type All${index} = Grow<${index}, []>;`).join('\n')}`;
  const others = Array(MIN_SHARING).fill(RIGHT);
  const verdicts = await judge.judgeEach(kata, [explodes, ...others]);
  expect(verdicts.map(({ status, limit }) => limit ?? status)).toEqual(['compile', ...others.map(() => 'passed')]);
});

test('`// ^?` gives the type above the caret', async () => {
  const { types } = await judge.judge(
    kata,
    `${RIGHT}
const sizes = [1, 2].map(String);
//    ^?
type Pair = Record<'a' | 'b', number>;
//   ^?
export function f(value: string | number) {
  if (typeof value === 'string') return value;
  //                                     ^?
}`,
  );
  expect(types.map(({ line, type }) => [line, type])).toEqual([
    [2, 'string[]'],
    [4, '{ a: number; b: number; }'],
    [7, 'string'],
  ]);
});
