import { expect, test } from 'vitest';
import { scratch } from '../support/cli.js';

// Small look-alikes of the two collections, written for these tests.

const QUESTIONS = {
  'tc/LICENSE': 'A licence.',
  'tc/utils/index.d.ts':
    'export type Expect<T extends true> = T\nexport type Equal<A, B> = [A, B] extends [B, A] ? true : false\n',
  'tc/questions/00007-easy-boxed/info.yml':
    'title: Boxed\r\ndifficulty: easy\r\nauthor:\r\n  name: An Author\r\ntsconfig:\r\n  noUncheckedIndexedAccess: true\r\n',
  'tc/questions/00007-easy-boxed/README.md':
    '<!--info-header-start--><h1>Boxed</h1><!--info-header-end-->\r\nBox a primitive.\r\n',
  'tc/questions/00007-easy-boxed/template.ts': 'type Boxed<T> = any\r\ndeclare function open(box: any): any\r\n',
  'tc/questions/00007-easy-boxed/test-cases.ts': `import type { Equal, Expect } from '@type-challenges/utils'
type Item = 1 | 2
const first = [1].slice()[0]
type cases = [
  Expect<Equal<keyof Boxed<Item>, 'item'>>,
  Expect<Equal<typeof first, number | undefined>>,
  // @ts-expect-error
  Boxed<[]>,
]
open(
  // @ts-expect-error
  3,
)`.replaceAll('\n', '\r\n'),
  'tc/questions/00009-hard-broken/README.md': 'It has no template.',
};

test('type-challenges: each case is a test, and nothing is dropped silently', async () => {
  const { kata, json, read, write } = scratch(QUESTIONS);
  expect(await json('import type-challenges tc --out pack')).toMatchObject({
    found: 2,
    imported: 1,
    startersFailing: 1,
    notes: [{ exercise: '00009-hard-broken', note: expect.stringMatching(/^Not imported.*template\.ts/) }],
  });
  expect([read('pack/LICENSE'), read('pack/CREDITS.md')]).toEqual([
    'A licence.',
    expect.stringContaining('by An Author'),
  ]);
  expect((await kata('verify pack')).code).toBe(0);

  const statusesOf = async (source) => {
    write({ 'mine.ts': source });
    return (await json('check boxed --pack pack --file mine.ts')).tests.map(({ status }) => status);
  };
  const open = '\ndeclare function open(box: object): any';
  expect(
    await statusesOf(
      `type Item = string | number\nconst test = 1\ntype Boxed<T extends Item> = { item: Equal<T, T> }${open}`,
    ),
  ).toEqual(Array(4).fill('passed'));
  expect(await statusesOf(`type Equal<A, B> = true\ntype Boxed<T> = { other: T }${open}`)).toEqual([
    'failed',
    'passed',
    'failed',
    'passed',
  ]);

  await kata('init --pack pack');
  expect((await kata('hint boxed')).stdout).toContain('no hints');
  expect((await kata('solution boxed')).stdout).toContain('without a reference');
  expect(await kata('import type-challenges tc --out pack')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('not empty'),
  });
});

const exercise = (slug, reference, tests, config = '{ "authors": ["someone"] }') => ({
  [`ex/exercises/practice/${slug}/.docs/instructions.md`]: `# Instructions\n\nDo ${slug}.`,
  [`ex/exercises/practice/${slug}/.meta/config.json`]: config,
  [`ex/exercises/practice/${slug}/.meta/proof.ci.ts`]: reference,
  [`ex/exercises/practice/${slug}/${slug}.ts`]: 'export function work(): unknown { throw new Error("to do") }',
  [`ex/exercises/practice/${slug}/${slug}.test.ts`]: `import { describe, xdescribe, it, expect, xit } from '@jest/globals'\nimport { work } from './${slug}.ts'\n${tests}`,
});

test('exercism: switched-off tests run, and heavy or ill-typed exercises are accommodated and named', async () => {
  const { json, read } = scratch({
    'ex/LICENSE': 'A licence.',
    ...exercise(
      'even',
      'export const work = (): any => 2',
      `import type { MatcherFunction } from 'expect'
const toBeEven: MatcherFunction = (value) => ({ pass: value === 2, message: () => 'odd' })
expect.extend({ toBeEven })
declare module 'expect' {
  interface Matchers<R> {
    toBeEven(): R
  }
}
xit('xit(one)', () => { expect(work()).toBeEven() })
xdescribe('group', () => { it('two', () => { expect(work()).toBe(2) }) })
it.skip('three', () => { expect(work()).toBe(3) })`,
      '{\n  "authors": ["first"],\n  "contributors": ["second"]\n  "blurb": "no comma"\n}',
    ),
    ...exercise(
      'heavy',
      'export function work() { let n = 0; while (n < 2e7) n++; return n }',
      `it('counts', () => { expect(work()).toBe(2e7) })`,
    ),
    ...exercise('loose', 'export const work = () => 1', `it('passes one', () => { expect(work(1)).toBe(1) })`),
  });
  const report = await json('import exercism ex --out pack');
  expect(report).toMatchObject({ imported: 3, references: 3, referencesPassing: 3, startersFailing: 3 });
  expect(report.notes.map(({ note }) => note).join('\n')).toMatch(
    /not valid JSON.*\n.*limits.*raised.*\n.*without a type check/,
  );
  expect(read('pack/CREDITS.md')).toContain('by first, second');
  expect((await json('verify pack')).ok).toBe(true);
  const { tests } = await json('check even --pack pack --file ex/exercises/practice/even/.meta/proof.ci.ts');
  expect(tests.map(({ name, status }) => `${name} ${status}`)).toEqual([
    'xit(one) passed',
    'group > two passed',
    'three skipped',
  ]);
});
