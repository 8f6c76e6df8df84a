import { describe, expect, test } from 'vitest';
import { likelyMisconception } from '../../src/judge/misconception.js';
import { judge, kataWith, statuses } from '../support/judging.js';

const kata = kataWith({
  tests: `test('takes the first', () => { expect(solution.first([1, 2])).toBe(1); });`,
  hidden: `test('copes with nothing', () => { expect([solution.first([])]).toEqual([undefined]); });
    test('keeps the type', () => { expectTypeOf(solution.first(['a'])).toEqualTypeOf<string | undefined>(); });
    test('wants an array', () => {
      // @ts-expect-error TS2345
      () => solution.first(1);
    });`,
});
const RIGHT = 'export function first<T>(items: T[]): T | undefined {\n  return items[0];\n}';

test('a right solution passes visible and hidden tests', async () => {
  const verdict = await judge.judge(kata, RIGHT);
  expect(verdict).toMatchObject({
    kata: 'sample',
    status: 'passed',
    score: 1,
    diagnostics: [],
    violations: [],
    output: '',
  });
  expect(verdict.tests.map(({ hidden }) => hidden)).toEqual([false, true, true, true]);
});

test('a type error in a test fails that test alone, and reads as a sentence', async () => {
  const verdict = await judge.judge(kata, 'export const first = (items: unknown[]): unknown => items[0];');
  expect(statuses(verdict)).toEqual(['passed', 'passed', 'failed', 'passed']);
  expect(verdict.score).toBe(0.75);
  expect(verdict.tests[2].message).toBe('The type should be `string | undefined`, but it is `unknown`.');
});

test('an expected error must be there, and be the named one', async () => {
  const lenient = await judge.judge(
    kata,
    'export const first = <T>(items: T[] | number): T | undefined => Array.isArray(items) ? items[0] : undefined;',
  );
  expect(lenient.tests[3].message).toMatch(/should reject that \(TS2345\)/);
  const otherError = await judge.judge(kata, 'export const first = (): undefined => undefined;');
  expect(otherError.tests[3].message).toMatch(/with TS2345, but it reports TS2554/);
});

test('a failed assertion carries both values, and a throw its TypeScript line', async () => {
  const verdict = await judge.judge(
    kata,
    `interface Unused {\n  a: 1;\n}\nexport function first<T>(items: T[]): T | undefined {
    console.log('got', items);\n  if (items.length === 0) throw new RangeError('empty');\n  return items[1];\n}`,
  );
  expect(verdict.tests[0]).toMatchObject({ expected: '1', received: '2', output: 'got [ 1, 2 ]\n' });
  expect(verdict.tests[1]).toMatchObject({ message: 'RangeError: empty', line: 6 });
});

test('a compile error gives its place and a score of 0', async () => {
  const verdict = await judge.judge(kata, `${RIGHT}\nconst n: number = 'one';`);
  expect(verdict).toMatchObject({ score: 0, diagnostics: [{ line: 4, column: 7, code: 2322 }] });
});

test('a missing export is named', async () => {
  const importing = kataWith({ tests: `import { first } from './solution.js';\ntest('t', () => { first(); });` });
  expect((await judge.judge(importing, 'export {};')).tests[0].message).toMatch(
    /import `first`, which your file does not export/,
  );
});

const accented = `// café “ok”\n${RIGHT}\nconst é: number = 'one';\nconsole.log('naïve €');`;
test.each([
  ['a BOM', Buffer.from(`\uFEFF${accented}`)],
  ['CRLF', Buffer.from(accented.replaceAll('\n', '\r\n'))],
  ['UTF-16', Buffer.from(`\uFEFF${accented.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${accented}`, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(accented.replace('“', '\x93').replace('”', '\x94').replace('€', '\x80'), 'latin1')],
])('a file saved with %s gets the same verdict', async (_, bytes) => {
  const clean = await judge.judge(kata, accented);
  expect(clean).toMatchObject({ diagnostics: [{ line: 5, column: 7 }], output: 'naïve €\n' });
  expect(await judge.judge(kata, bytes)).toEqual(clean);
});

test('a types-only kata is never executed', async () => {
  const typesOnly = kataWith({
    run: false,
    tests: `test('is text', () => { expectTypeOf<solution.Id>().toBeString(); });`,
  });
  expect(await judge.judge(typesOnly, 'export type Id = string; console.log(1); for (;;) {}')).toMatchObject({
    status: 'passed',
    output: '',
  });
  expect((await judge.judge(typesOnly, 'export type Id = 1;')).tests[0]).toMatchObject({
    message: 'The type should be `string`, but it is `1`.',
    at: { file: 'example.test.ts', line: 2, text: expect.stringContaining('expectTypeOf') },
  });
});

test('a hidden test that does not compile shows the types of its call, and not its line', async () => {
  const kata = kataWith({ hidden: `test('two', () => { expect(solution.f('secret', [1])).toBe(1); });` });
  const [, { message, at }] = (await judge.judge(kata, 'export const f = (text: string) => 1;')).tests;
  expect([message, at]).toEqual([expect.stringContaining('`f(string, number[])`'), undefined]);
});

test("a kata's compiler options apply", async () => {
  const source = 'export const first = (items: number[]): number => items[0];';
  const verdict = await judge.judge(kataWith({ compilerOptions: { noUncheckedIndexedAccess: true } }), source);
  expect(verdict.diagnostics).toMatchObject([{ code: 2322 }]);
});

describe('misconceptions', () => {
  const last = 'export const first = <T>(items: T[]): T | undefined => items.at(-1);';
  const loose = 'export const first = (items: unknown[]): unknown => items[0];';
  const guess = async (files, source) => {
    const withWrong = { ...kata, files: { ...kata.files, ...files } };
    return likelyMisconception(withWrong, source, await judge.judge(withWrong, source), judge);
  };

  test('the wrong answer that fails the same tests is offered', async () => {
    const wrong = {
      'last.ts': `// Takes from\n// the wrong end.\n${last}`,
      'loose.ts': `/* Forgets the type. */\n${loose}`,
    };
    expect(await guess({ wrong }, RIGHT.replace('[0]', '[1]'))).toBe('Takes from the wrong end.');
    expect(await guess({ wrong }, loose)).toBe('Forgets the type.');
  });

  test('not when the starter or another wrong answer fails them too', async () => {
    expect(await guess({ main: last, wrong: { 'a.ts': `// A\n${last}` } }, last)).toBeUndefined();
    expect(await guess({ wrong: { 'a.ts': `// A\n${last}`, 'b.ts': `// B\n${last}` } }, last)).toBeUndefined();
  });
});

test('a misuse that the types accept is shown, and not the comment above it', async () => {
  const kata = kataWith({ tests: `test('refuses', () => {\n// @ts-expect-error\nsolution.f(1);\n});` });
  expect((await judge.judge(kata, 'export const f = (n: number) => n;')).tests[0].at.text).toBe('solution.f(1);');
});
