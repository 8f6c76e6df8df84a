import { expect, test } from 'vitest';
import { CONSTRUCTS } from '../../src/kata/constructs.js';
import { rulesText } from '../../src/kata/rules-text.js';
import { parseFrontMatter } from '../../src/pack/schema.js';
import { parseFile } from '../../src/runner/compiler/parsed.js';
import { limitsOf } from '../../src/runner/limits.js';
import { setupOf } from '../../src/runner/prepared.js';
import { checkRules } from '../../src/runner/rules/rules.js';
import { judge, kataWith } from '../support/judging.js';

const setup = setupOf(kataWith());

async function violationsOf(settings, source, options) {
  const kata = kataWith(settings);
  const files = typeof source === 'string' ? { 'solution.ts': source } : source;
  const report = await judge.use(({ compiler }) =>
    compiler.compile(setup, files, limitsOf(kata), async (compilation) => {
      const parsed = await Promise.all(Object.keys(files).map((name) => parseFile(compilation, name)));
      return checkRules(kata, compilation, parsed, options);
    }),
  );
  return report.violations;
}

const USES = {
  loops: 'do {} while (false);',
  for: 'for (const n of [1]) n;',
  while: 'while (false) {}',
  let: 'var a = 1;',
  var: 'var a = 1;',
  recursion:
    'const even = (n: number): boolean => !n || odd(n - 1); function odd(n: number): boolean { return !even(n); }',
  if: 'if (1) {}',
  switch: 'switch (1) {}',
  ternary: 'const a = 1 > 2 ? 1 : 2;',
  try: 'try {} finally {}',
  throw: 'throw 1;',
  class: 'const A = class {};',
  extends: 'class A extends Error {}',
  interface: 'interface A {}',
  enum: 'enum A {}',
  async: 'const f = async () => 1;',
  await: 'for await (const n of [1]) n;',
  using: 'using a = null;',
  generators: 'function* f() {}',
  spread: 'const a = [...[1]];',
  destructuring: 'const [a] = [1];',
  regex: 'new RegExp("a");',
  generics: 'type A<T> = T;',
  overloads: 'function f(): void; function f() {}',
  guards: 'const f = (x: unknown): x is 1 => x === 1;',
  satisfies: 'const one = 1 satisfies number;',
  'as-const': '[1] as const;',
  readonly: 'type A = readonly 1[];',
  keyof: 'type A = keyof Date;',
  infer: 'type A = 1 extends infer T ? T : 0;',
  '.sort': '[1]["sort"]();',
  'Object.groupBy': 'const { groupBy } = Object;',
};

const NONE =
  '// for while let .sort satisfies\nconst text = "class if"; const push = (all: number[]) => all.push(2 * 3);';

test('every construct has an example here', () => {
  expect(['raw', ...Object.keys(USES)]).toEqual(expect.arrayContaining(Object.keys(CONSTRUCTS)));
});

test.each(Object.entries(USES))('%s can be forbidden or required', async (name, source) => {
  expect((await violationsOf({ forbid: [name] }, source))[0]).toMatchObject({ rule: 'forbid' });
  expect(await violationsOf({ forbid: [name] }, NONE)).toEqual([]);
  expect(await violationsOf({ require: [name] }, source)).toEqual([]);
  expect(await violationsOf({ require: [name] }, NONE)).toMatchObject([{ rule: 'require' }]);
});

test("a forbidden name is free for a method of one's own", async () => {
  expect(await violationsOf({ forbid: ['.sort'] }, 'class A { sort() {} } new A().sort();')).toEqual([]);
});

test('a call through an interface satisfies "require: recursion", and does not break "forbid"', async () => {
  const source =
    'interface T { size(): number } class B { constructor(readonly t: T) {} size() { return this.t.size(); } }';
  expect(await violationsOf({ require: ['recursion'] }, source)).toEqual([]);
  expect(await violationsOf({ forbid: ['recursion'] }, source)).toEqual([]);
  expect(
    await violationsOf({ require: ['recursion'], run: false }, 'type N<T> = T extends [infer U] ? N<U> : T;'),
  ).toEqual([]);
});

test.each([
  'const memo = (f: (n: number) => number) => f; const fib: (n: number) => number = memo((n) => n && fib(n - 1));',
  'class T<V> { left?: T<V>; *[Symbol.iterator](): Generator<V> { if (this.left) yield* this.left; } }',
])('%s is recursion', async (source) => {
  expect(await violationsOf({ require: ['recursion'] }, source)).toEqual([]);
});

test('an iterator that hands on an array, and a timer that clears itself, are no recursion', async () => {
  const source = `class T { all: T[] = []; *[Symbol.iterator]() { yield* this.all; } }
    const timer: number = setInterval(() => clearInterval(timer));`;
  expect(await violationsOf({ forbid: ['recursion'] }, source)).toEqual([]);
});

test('the files are taken together', async () => {
  const files = {
    'solution.ts': "import { b } from './lib/b.js'; export const a = (): number => b();",
    'lib/b.ts': "import { a } from '../solution.js';\nexport function b(): number { while (a()) {} return 1; }",
  };
  expect(await violationsOf({ forbid: ['loops'], require: ['recursion'] }, files)).toMatchObject([
    { rule: 'forbid', file: 'lib/b.ts', line: 2, length: 5 },
  ]);
});

test.each([
  ['node:http', /out of scope/],
  ['express', /out of scope/],
  ['os', /of Node's modules has only node:assert/],
  ['zod', /no packages/],
  ['./other.js', /no given files/],
])('importing %s is explained', async (specifier, message) => {
  expect((await violationsOf({}, `import '${specifier}';`))[0].message).toMatch(message);
});

test("the sandbox's modules may be imported, and a test file may do more", async () => {
  expect(await violationsOf({}, "import 'assert'; import 'node:assert/strict';")).toEqual([]);
  const source = "import 'vitest';\n// @ts-expect-error\nconst a: 1 = 2;\n// @ts-ignore\nconst b: 1 = 2;";
  expect(await violationsOf({}, source, { testImports: ['vitest'] })).toMatchObject([{ rule: 'suppress', line: 4 }]);
});

test("a test library's `any` breaks no rule in a test file, and a parsed value still does", async () => {
  const source = `import { expect, type Mock, vi } from 'vitest';
    const on = (listener: (n: number) => void, expected?: { n: number }) => [listener, expected];
    const spy = vi.fn(); const held: Mock = vi.fn().mockImplementation((n) => on(n));
    on(spy, { n: expect.any(Number) }); on(held); const first: number = spy.mock.calls[0][0];
    const parsed: number = JSON.parse('1');`;
  expect(await violationsOf({}, source, { testImports: ['vitest'] })).toMatchObject([{ rule: 'any', line: 5 }]);
});

test('the task says what is forbidden and required', () => {
  const ofTests = kataWith();
  ofTests.files.implementations = { subject: undefined, right: {}, wrong: {} };
  expect(rulesText(ofTests)).toMatch(/no `@ts-ignore`\.$/);
  expect(rulesText(kataWith({ forbid: ['loops', '.sort'], require: ['recursion'] }))).toMatch(
    /, no loops, no `\.sort`\. Use recursion\.$/,
  );
});

test.each([
  ['forbid: [lops]', /Did you mean "loops"/],
  ['forbid: [sort]', /Did you mean "\.sort"/],
  ['forbid: [.sort()]', /Did you mean "\.sort"/],
  ['require: [raw]', /cannot be "raw"/],
  ['forbid: [let]\nrequire: [let]', /same thing/],
])('%s is an error of the pack', (keys, message) => {
  expect(() => parseFrontMatter(`title: A\nkind: code\ndifficulty: 1\n${keys}`, 'kata.md')).toThrow(message);
});

test.each(['1 satisfies number;', 'export const a = {} satisfies unknown;'])(
  '%s does not meet "require"',
  async (source) => {
    const { violations } = await judge.judge(kataWith({ run: false, require: ['satisfies'] }), source);
    expect(violations).toMatchObject([{ rule: 'require' }]);
  },
);
