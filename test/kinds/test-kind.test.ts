import { expect, test } from 'vitest';
import { kindOf } from '../../src/kinds/kinds.js';
import { loadPack } from '../../src/pack/load.js';
import { kataFiles } from '../../src/pack/write.js';
import { scratch } from '../support/cli.js';
import { judge } from '../support/judging.js';
import { kataMd, packWith } from '../support/packs.js';

const unique = (comment, body, returns = 'T[]') =>
  `${comment}\nexport function unique<T>(items: readonly T[]): ${returns} {\n  ${body}\n}\n`;
const tests = (body) =>
  `import { expect, expectTypeOf, test } from 'vitest';\nimport { unique } from './subject.js';\n${body}\n`;
const DROPS = `test('drops repeats', () => { expect(unique([1, 2, 1]).toSorted()).toEqual([1, 2]); });`;
const FILES = {
  'kata.md': kataMd('test'),
  'subject.ts': unique('/** Each item once, in any order. */', 'return [...new Set(items)];'),
  'right/backwards.ts': unique('// Any order is allowed.', 'return [...new Set(items)].reverse();'),
  'wrong/neighbours.ts': unique(
    '// Repeats need not be neighbours.',
    'return items.filter((item, at) => item !== items[at - 1]);',
  ),
  'wrong/vague.ts': unique('// The item type is lost.', 'return [...new Set(items)];', 'unknown[]'),
  'starter.ts': tests(`test('runs', () => { unique([]); });`),
  'solution.ts': tests(
    `${DROPS}\ntest('keeps the type', () => { expectTypeOf(unique([1])).toEqualTypeOf<number[]>(); });`,
  ),
};
const folder = scratch(packWith({ unique: FILES }));
const [kata] = (await loadPack(folder.at('pack'))).katas;

test('the reference passes, and a missed bug earns its comment as a hint', async () => {
  expect((await judge.judge(kata, FILES['solution.ts'])).status).toBe('passed');
  const verdict = await judge.judge(kata, tests(DROPS));
  expect([verdict.score, verdict.tests.at(-1).message]).toEqual([
    0.5,
    expect.stringContaining('The item type is lost.'),
  ]);
});

test('tests that reject a correct implementation score 0, and are told which behaviour', async () => {
  const verdict = await judge.judge(
    kata,
    tests(`test('in order', () => { expect(unique([1, 2, 1])).toEqual([1, 2]); });`),
  );
  expect(verdict.score).toBe(0);
  expect(verdict.tests[1].message).toMatch(/"in order" rejects code that is correct[\s\S]*Any order is allowed/);
});

test.each([
  ['always fail', `test('no', () => { expect(1).toBe(2); });`],
  ['are all skipped', `test.skip('no', () => {});`],
  ['do not exist', ''],
  ['read the source', `test('text', () => { expect(String(unique)).not.toContain('filter'); });`],
  [
    'read the source another way',
    `test('text', () => { expect(Function.prototype.toString.call(unique)).toContain('Set'); });`,
  ],
  [
    'read a name',
    `test('name', () => { try { unique({ get length(): number { throw new Error(); } } as never); } catch (error) { expect(String(Reflect.get(Object(error), 'stack'))).not.toMatch(/neighbours|wrong/); } });`,
  ],
  [
    'count their runs',
    `test('count', () => { const runs = Number(Reflect.get(expect, 'runs') ?? 0) + 1; Reflect.set(expect, 'runs', runs); expect(runs).toBeLessThan(3); });`,
  ],
])('no credit for tests that %s', async (_, body) => {
  const verdict = await judge.judge({ ...kata, allow: { cast: true } }, tests(body));
  expect([verdict.diagnostics, verdict.violations, verdict.score]).toEqual([[], [], 0]);
});

test('a handout has the declarations and no implementation', async () => {
  const handed = { ...kata, files: await kindOf(kata).handOut(kata, judge) };
  const files = kataFiles(handed);
  expect(Object.keys(files).sort()).toEqual(['kata.md', 'starter.ts', 'subject.d.ts']);
  expect(files['subject.d.ts']).toBe(
    '/** Each item once, in any order. */\nexport declare function unique<T>(items: readonly T[]): T[];\n',
  );
  const [opened] = (await loadPack(scratch(packWith({ unique: files })).at('pack'))).katas;
  expect((await judge.judge(opened, tests(DROPS))).status).toBe('passed');
  expect((await judge.judge(opened, tests('unique(1);'))).diagnostics).toMatchObject([{ code: 2345 }]);
});

test('a workspace has the declarations and no implementation', async () => {
  await folder.kata('init --pack pack');
  expect(folder.tree('kata-workspace/track/01-unique')).toEqual([
    'README.md',
    'solution.ts',
    'subject.d.ts',
    'tsconfig.json',
  ]);
  expect(folder.read('kata-workspace/track/01-unique/subject.d.ts')).not.toContain('Set');
});

test('verify proves the reference, and a test kata may borrow the reference of a code kata', async () => {
  const { 'subject.ts': subject, ...rest } = FILES;
  const { katas } = await scratch(
    packWith({
      misses: { ...FILES, 'solution.ts': tests(DROPS) },
      crashes: { ...FILES, 'wrong/crashes.ts': `${subject}throw new Error();` },
      code: {
        'kata.md': kataMd('code', 'imported: here'),
        'starter.ts': 'export {};',
        'solution.ts': subject,
        'example.test.ts': FILES['solution.ts'].replace('subject', 'solution'),
      },
      borrows: { ...rest, 'kata.md': kataMd('test', 'subject: code') },
    }),
  ).json('verify pack');
  expect(katas.map(({ problems }) => problems)).toEqual([
    [expect.stringContaining('does not catch wrong/vague')],
    [expect.stringContaining('wrong/crashes: fails as soon as it is imported')],
    [],
    [],
  ]);
});

test.each([
  [`test('same', () => { expect(unique([1])).toBe([1]); });`, 'Compare contents with `toEqual`'],
  [`test('fails', () => { expect(JSON.parse('{')).toThrow(); });`, 'Pass a function'],
  [`test('first', () => { expect(unique([1]).at(0)!).toBe(1); });`, 'keep the result in a `const`'],
])('a mistake in a test gets advice: %s', async (body, words) => {
  const { advice } = await judge.judge(kata, tests(body));
  expect(advice.map(({ message }) => message)).toEqual([expect.stringContaining(words)]);
});
