import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, utf16 } from '../support/cli.js';
import { kataMd, packWith } from '../support/packs.js';
import { CART, FOLDER, lessonPack, TESTS, TWICE } from './pack.js';

async function workspace() {
  const folder = scratch(lessonPack());
  await folder.kata('init --pack pack');
  return folder;
}

test('lessons, Learn and declarations are shown without a workspace', async () => {
  const { kata, json } = scratch(lessonPack());
  expect(await json('learn --pack pack')).toEqual([{ id: 'track', title: 'Track' }]);
  expect((await kata('learn track --pack pack')).stdout).toContain(
    '  // shop.ts\n  export const price = 2;\n\n  // continued\n  console.log(price);\n\n  Output:\n  │ 2\n\nThe handbook (https://example.org/handbook)',
  );
  expect((await kata('learn trak --pack pack')).stderr).toContain('Did you mean "track"?');
  expect(await json('placement --pack pack')).toEqual([{ id: 'track', title: 'Track' }]);
  expect(await json('show twice-tests --pack pack')).toMatchObject({
    learn: 'Compare with `toBe`.',
    given: { 'subject.d.ts': 'export declare const twice: (n: number) => number;\n' },
  });
});

test('without a terminal, start asks nothing, prints a lesson once, and takes a track', async () => {
  const { kata, json } = scratch();
  const { stdout } = await kata('start');
  expect(stdout).toMatch(/JavaScript first\n[\s\S]*Judge it:[\s\S]*kata start generic-arrays +I came for generics/);
  expect((await kata('start')).stdout).not.toContain('JavaScript first\n');
  const { id, track } = await json('start generic-arrays');
  expect(track).toBe('generic-arrays');
  await kata('skip');
  expect(await json('start generic-arrays')).toMatchObject({ track, id: expect.not.stringMatching(id) });
});

test("a file in a kata's folder runs with that kata's data", async () => {
  const { kata, json, write } = scratch({ ...lessonPack(), 'pack/track/01-cart/data/rate.txt': '19' });
  await kata('init --pack pack');
  write({
    [`${FOLDER}/try.ts`]:
      "import { readFileSync } from 'node:fs';\nconsole.log(readFileSync('data/rate.txt', 'utf8'));",
  });
  expect((await json(['run', `${FOLDER}/try.ts`])).output).toBe('19\n');
});

test('several files are checked, shown and reset, by their paths', async () => {
  const { kata, json, write, at, tree, read } = await workspace();
  write({
    [`${FOLDER}/lib/tax.ts`]: "export { rate } from './more/rate.js';",
    [`${FOLDER}/lib/more/rate.ts`]: CART.rate,
  });
  const { stdout } = await kata('check .', { cwd: `${FOLDER}/lib` });
  expect(stdout).toMatch(
    /tax.ts \(\+\) against yours \(-\)\n - export \{ rate.*\n \+ export const rate = 2;[\s\S]*main.ts is the same as yours/,
  );
  expect((await json('list cart'))[0].files).toEqual(
    ['lib/more/rate.ts', 'lib/tax.ts', 'main.ts'].map((name) => at(FOLDER, name)),
  );
  expect(Object.keys((await json(['solution', `${FOLDER}/lib/tax.ts`])).files).sort()).toEqual([
    'lib/tax.ts',
    'main.ts',
  ]);
  expect((await kata('show pack')).stderr).toContain("is not in a kata's folder");

  const review = (await json('review cart')).current;
  expect(readFileSync(join(review.folder, 'lib/tax.ts'), 'utf8')).toBe(CART.starter);
  expect((await json(['check', review.file])).status).toBe('failed');

  rmSync(at(FOLDER, 'main.ts'));
  expect((await kata(['check', 'cart', '--file', FOLDER])).stdout).toMatch(/^Your work lacks main.ts/);
  const { backup } = await json(['reset', FOLDER]);
  expect(readFileSync(join(backup, 'lib/more/rate.ts'), 'utf8')).toBe(CART.rate);
  expect(tree(FOLDER)).toEqual(['README.md', 'example.test.ts', 'lib/tax.ts', 'main.ts', 'tsconfig.json']);
  expect(read(`${FOLDER}/lib/tax.ts`)).toBe(CART.starter);
});

test('a test kata counts bugs and is reviewed with its declarations; reset --all asks, and keeps copies', async () => {
  const { kata, json, write, read } = await workspace();
  expect((await kata('check --all')).stdout).toMatch(/cart: 0 of 1 test passed[\s\S]*twice-tests: 0 of 1 bug caught/);
  expect((await kata('check twice-tests')).stdout).toMatch(/Your tests miss bug 1 of 1[\s\S]*Hint: It squares/);
  write({ [TESTS.file]: TESTS.reference.replace('6', '9') });
  expect((await kata('check twice-tests')).stdout).toMatch(
    /^✗ Your test "works" rejects code that is correct.[\s\S]*Expected: 9\s+Received: 6/,
  );
  const probe = TESTS.file.replace('solution', 'probe');
  write({ [probe]: "import { twice } from './subject.js';\nconsole.log(twice(4), String(twice).includes('2'));" });
  expect((await json(['run', probe])).output).toBe('8 false\n');
  write({ [TESTS.file]: TESTS.reference });
  expect((await kata('check twice-tests')).stdout).toContain('1 of 1 bug caught');
  expect(existsSync(join((await json('review twice-tests')).current.file, '../subject.d.ts'))).toBe(true);

  expect(await kata('reset --all')).toMatchObject({ code: 2, stderr: expect.stringContaining('add --yes') });
  const { backups, progress } = await json('reset --all --yes');
  expect(Object.keys(backups)).toEqual(['twice-tests']);
  expect(readFileSync(backups['twice-tests'], 'utf8')).toBe(TESTS.reference);
  expect(readFileSync(progress, 'utf8')).toContain('"done"');
  expect([read(TESTS.file), await json('list done')]).toEqual([TESTS.starter, []]);
});

test("in a handout a student's tests run on their own code, and that does not count", async () => {
  const assignment =
    'id: hw1\ntitle: One\npack: pack\nkatas:\n  - { id: twice, points: 1 }\n  - { id: twice-tests, points: 1 }\n';
  const { kata, json, write } = scratch({ ...lessonPack(), 'assignment.yaml': assignment });
  expect(await kata('assign assignment.yaml --out out')).toMatchObject({ code: 0 });
  await kata('init --pack out/handout.zip');
  const [code, tests] = await json('list');
  write({ [tests.file.slice(tests.file.indexOf('kata-workspace'))]: TESTS.reference });
  const before = await kata('check twice-tests');
  expect([before.code, before.stdout]).toEqual([
    0,
    expect.stringMatching(/your own code for twice[\s\S]*0 of 1 test[\s\S]*Expected: 6/),
  ]);
  write({ [code.file.slice(code.file.indexOf('kata-workspace'))]: TWICE });
  expect((await json('check twice-tests')).ownCode).toMatchObject({ kata: 'twice', status: 'passed' });

  await kata('init --pack pack');
  expect((await json('list --pack hw1')).map(({ id }) => id)).toEqual(['twice', 'twice-tests']);
});

test('run follows imports, answers ^?, runs past a type error, and runs tests', async () => {
  const { kata, json } = scratch({
    'a/main.ts': utf16(
      "// import './broken.js';\nimport { half } from '../lib';\nconst some = [half(3)];\n//    ^?\nconsole.log(some);\n",
    ),
    'a/broken.ts': 'String name = 1;',
    'a/throws.ts': "const n: number = 'x';\nconsole.log(n);\nthrow new RangeError('no');\n",
    'a/loops.ts': 'for (;;) {}',
    'a/half.test.ts':
      "import { expect, test } from 'vitest';\nimport { half } from '../lib';\ntest('halves', () => expect(half(3)).toBe(1));",
    'lib/index.ts': "export { half } from './half.js';",
    'lib/half.ts': 'export const half = (n: number) => n / 2;',
  });
  expect(await json('run a/main.ts')).toMatchObject({
    status: 'passed',
    output: '[ 1.5 ]\n',
    types: [{ type: 'number[]' }],
  });
  expect(await kata('run a/throws.ts')).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/TS2322[\s\S]*so it ran:\nx\n[\s\S]*RangeError: no\s+Thrown on line 3/),
  });
  expect((await json('run a/broken.ts')).advice[0].message).toMatch(/type/);
  expect((await json('run a/loops.ts')).limit).toBe('steps');
  expect((await json('run a/half.test.ts')).tests).toMatchObject([{ name: 'halves', received: '1.5' }]);
  expect(await kata('run a')).toMatchObject({ code: 2, stderr: expect.stringContaining('it is a folder') });
});

test('a task shows its entities, and a long word is broken between whole characters', async () => {
  const accented = 'q\u0301';
  const { kata } = scratch(
    packWith({
      wide: {
        'kata.md': kataMd('code', '', `Fish &amp; cr&ecirc;pes\n\nx${accented.repeat(100)}\n`),
        'starter.ts': 'export {};',
        'example.test.ts': "import { test } from 'vitest';\ntest('runs', () => {});",
      },
    }),
  );
  const { stdout } = await kata('show wide --pack pack');
  expect(stdout).toContain('Fish & crêpes');
  expect(stdout).toContain(`x${accented.repeat(79)}\n${accented.repeat(21)}\n`);
});
