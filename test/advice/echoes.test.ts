import { expect, test } from 'vitest';
import { judge, kataWith } from '../support/judging.js';

async function shown(source) {
  const { diagnostics } = await judge.judge(kataWith({ run: false }), source);
  return diagnostics.filter(({ cascade }) => !cascade).map(({ line, advice }) => [line, advice !== undefined]);
}

test.each([
  [
    'a type that it uses',
    'export const f = (id: Id): string => id.n;\ntype Id = { n: number; all: List<number> };',
    2,
    1,
  ],
  ['a base class', 'export class A extends Iterable<string> {\n  constructor() {}\n}', 1, 2],
  ['a test before it', 'export function f(e: unknown) {\n  if (e.name !== "A") throw e;\n  return e.code;\n}', 2, 3],
  [
    'a missing async',
    'export const g = (): string => f();\nfunction f(): number { return await Promise.resolve(1); }',
    2,
    1,
  ],
])('an error that may come from %s is shown after its cause, without advice', async (_, source, cause, echo) => {
  expect(await shown(source)).toEqual([
    [cause, true],
    [echo, false],
  ]);
});

test('mistakes in separate functions keep their advice', async () => {
  const source = 'export const f = (a: List<number>) => a;\nexport const g = (a: number): string => a;';
  expect(await shown(source)).toEqual([
    [1, true],
    [2, true],
  ]);
});

test('an error without advice is shown once', async () => {
  expect(await shown('export const a = unheardOf;\nexport const b = unheardOf;')).toEqual([[1, false]]);
});

test.each([
  'export const f = (mm: unknown) => mm >= 0;',
  'export const f = (a: unknown, b: unknown) => a.x + b.y;',
  'const all: unknown[] = [];\nexport const f = all.map((a) => a.x + a.y);',
])('some error is always shown: %s', async (source) => {
  const { diagnostics } = await judge.judge(kataWith({ run: false }), source);
  expect(diagnostics.filter(({ cascade }) => !cascade)).not.toEqual([]);
});

test('an error in a function whose parameter has no proper type has no advice', async () => {
  const source =
    'export function f<T>(item: unknown, type: typeof T, all: T[]) {\n  if (item instanceof type) all.push(item);\n}';
  expect(await shown(source)).toEqual([
    [1, true],
    [2, false],
  ]);
});
