import { expect, test } from 'vitest';
import { findKata, loadPack } from '../../src/pack/load.js';
import { judge, kataWith } from '../support/judging.js';
import { expectAdvice } from './expect-advice.js';

test.each([
  ['column-pages', 'page: T[]', 'page: T', 'what is one item'],
  ['coffee-sizes', '): Size | undefined', '): Size', 'whether a value can be missing'],
])('a written type that is nearly right is blamed, and not its use: %s', async (id, right, wrong, words) => {
  const kata = findKata(await loadPack(), id);
  const { advice } = await judge.judge(kata, kata.files.reference.replace(right, wrong));
  expect(advice[0].message).toContain(words);
});

test.each([
  ['`replaceAll`', "'a'.replaceAll('a', '')", "'aa'.replace('a', '')"],
  ['leaves a hole', 'xs.pop()', 'delete xs[0]'],
  ['`shift` takes the first', 'xs.shift()', '((queue) => queue.push(2) && queue.pop())(xs)'],
  ['`toFixed` counts', 'xs[0].toFixed(2)', 'xs[0].toPrecision(2)'],
  ['`continue` goes on', '0', '{ for (const x of xs) { if (x) return; xs.pop(); } }'],
  ["the caller's array", 'xs.toReversed()', 'xs.reverse()'],
])('a call that the reference makes differently is pointed out: %s', async (words, right, wrong) => {
  const sourceOf = (body) => `export const f = (xs: number[]) => ${body};`;
  const kata = kataWith({ tests: `test('leaves it alone', () => { expect(solution.f([1])).toBe(7); });` });
  await expectAdvice({ ...kata, files: { ...kata.files, reference: sourceOf(right) } }, words, sourceOf(wrong));
});

test('a pattern that lacks the anchors of the reference is pointed out', async () => {
  const kata = findKata(await loadPack(), 'odometer-field');
  await expectAdvice(kata, '/^\\d+$/', kata.files.reference.replace('/^\\d+$/', '/\\d+/'));
});

test('a corrected line that brings back the type which the task replaces is withheld', async () => {
  const kata = findKata(await loadPack(), 'answer-sheet');
  const source = kata.files.reference.replace('readonly NoInfer<T>[]', 'ReadonlyArray<? extends T>');
  const [{ message, fix }] = (await judge.judge(kata, source)).advice;
  expect([message, fix]).toEqual([expect.stringContaining('`NoInfer<T>`'), undefined]);
});

test('a bound is not suggested where the reference has none', async () => {
  const kata = kataWith({ run: false });
  const files = { ...kata.files, reference: 'export const f = <T>(item: T) => item;' };
  const { advice } = await judge.judge({ ...kata, files }, 'export const f = <T>(item: T) => item.length;');
  expect(advice[0].message).not.toContain('extends');
});

test('a class is not told to bound its type parameter where only a method of the reference does', async () => {
  const kata = findKata(await loadPack(), 'sortable-list');
  const source = kata.files.reference.replace(/sort<U.*\)/, 'sort()');
  expect((await judge.judge(kata, source)).advice[0].message).toBe(
    '`T` could be any type, so nothing promises `compareTo`.',
  );
});

test('`unknown` is not offered for `any` where the task needs a particular type', async () => {
  const kata = findKata(await loadPack(), 'pick-by-class');
  expect((await judge.judge(kata, kata.files.reference.replace('type: Class<T>', 'type: any'))).advice).toEqual([]);
});

test('rounding down is not advised where the task keeps the fraction', async () => {
  const kata = findKata(await loadPack(), 'numeric-columns');
  expect((await judge.judge(kata, kata.files.reference.replace('total = 0', 'total = 1'))).advice).toEqual([]);
});

test('an empty array is not sent only to a start that the task does not have', async () => {
  const kata = findKata(await loadPack(), 'cheapest-offer');
  await expectAdvice(kata, 'Deal with that case first', kata.files.reference.replace(/if \(offers.length.*/, ''));
});

test.each([
  ['numeric-columns', 'NonNullable<Row[Key]>', 'Row[Key]', 'leaves those two out'],
  ['route-table', ' satisfies Routes', '', 'Write `satisfies`'],
  ['stack-signatures', 'get depth', 'depth', 'With `get` before its name'],
  ['ticket-machine', 'Math.floor(count / 5)', '(count / 5)', 'no integer division'],
  [
    'theatre-cloakroom',
    /#issued = 0|this\.#issued/g,
    (text) => (text.startsWith('#') ? `static ${text}` : 'Cloakroom.#issued'),
    'all instances share it',
  ],
  [
    'worker-proxy',
    / as Service[\s\S]*;(?=\n\})/,
    ']: Service[Key] extends Method ? Async<Service[Key]> : never;',
    'in an `as` clause',
  ],
  [
    'listener-round',
    /for \(const (\w+) of \[\.\.\.(.*?)\]\)/,
    'const round = $2;\nfor (const $1 of round)',
    'copies nothing',
  ],
  ['library-ids', 'checked(n)', 'MemberId(n)', 'by a cast'],
  ['rota-order', 'return [...this]', 'return this.#members.splice(0)', '`slice(start, end)` copies'],
])('what the reference does otherwise is pointed out: %s', async (id, right, wrong, words) => {
  const kata = findKata(await loadPack(), id);
  await expectAdvice(kata, words, kata.files.reference.replace(right, wrong));
});

test('a conversion is not advised where the reference makes none', async () => {
  const kata = kataWith({ run: false });
  const files = { ...kata.files, reference: 'export const f = (name: string, age: number): number => age;' };
  const { advice } = await judge.judge({ ...kata, files }, files.reference.replace('=> age', '=> name'));
  expect(advice.map(({ message }) => message)).toEqual(['This is a string, where the types say number.']);
});

test.each([
  ['cheapest-quote', /(\.\.\.\w+): (readonly )?T\[\]/, '$1: [T]', 'exactly one item'],
  ['env-names', 'prefix: Prefix', 'prefix: string', 'cannot infer it'],
  ['pick-by-class', 'never[]', 'unknown[]', 'write `never[]`'],
  [
    'print-job-assertions',
    /condition: \w+\): asserts condition/,
    'condition: boolean): asserts condition is true',
    'Without `is true`',
  ],
  ['profile-patch', /undefined extends (\w+\[\w+\])/, '$1 extends undefined', 'the other way round'],
  [
    'clamp-comparable',
    /T extends Comparable<T>>[^{]*/,
    'T>(value: Comparable<T>, low: Comparable<T>, high: Comparable<T>): T ',
    '`T extends Comparable<T>`',
  ],
])('a signature that says something else is pointed out: %s', async (id, right, wrong, words) => {
  const kata = findKata(await loadPack(), id);
  const { advice } = await judge.judge(kata, kata.files.reference.replace(right, wrong));
  expect(advice.map(({ message }) => message)).toContainEqual(expect.stringContaining(words));
});

test.each([
  [
    '`...Args`',
    'export const f = <Args extends unknown[]>(g: (...all: [$Args, 1]) => void) => g;',
    '...',
    '',
    'solution.f((a: 2, b: 3, c: 1) => {})',
  ],
  [
    'needs an overload',
    'export function f(): 1;\n$export function f(a?: 1) { return 1; }',
    'export function f(a: 1): 1;\n',
    '',
    'solution.f(1)',
  ],
  [
    'the keys stay exact',
    'const UNITS$ = { s: 1 };\nexport type Unit = keyof typeof UNITS;',
    '',
    ': Record<string, number>',
    "expectTypeOf<solution.Unit>().toEqualTypeOf<'s'>()",
  ],
  [
    'keeps every method',
    'export type Queue<T> = { add: (item: T) => void };\nexport const f = (queue: $) => queue;',
    'object',
    'Readonly<Queue<unknown>>',
    'const queue: solution.Queue<string> = { add() {} }; solution.f(queue)',
  ],
])('a type that refuses a test is pointed out: %s', async (words, source, right, wrong, use) => {
  const kata = kataWith({ tests: `test('types', () => { ${use}; });` });
  const files = { ...kata.files, reference: source.replace('$', right) };
  await expectAdvice({ ...kata, files }, words, source.replace('$', wrong));
});

test('a tag in a single type, where the task wants a union, is pointed out', async () => {
  const source = `interface Column { kind: 'number' | 'text'; cell: number | string }
export const f = (column: Column) => (column.kind === 'number' ? column.cell * 2 : 0);`;
  await expectAdvice(findKata(await loadPack(), 'column-footer'), 'Make a union of object types', source);
});

test('`== null` is pointed out where the task tells `null` from `undefined`', async () => {
  const kata = kataWith({ tests: `test('keeps undefined', () => { expect(solution.f(undefined)).toBe(1); });` });
  const reference = 'export const f = (n?: 2 | null) => (n === null ? 0 : n === undefined ? 1 : n);';
  await expectAdvice(
    { ...kata, files: { ...kata.files, reference } },
    '`undefined` too',
    reference.replace('===', '=='),
  );
});
