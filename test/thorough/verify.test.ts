import { cpSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findKata, loadPack } from '../../src/pack/load.js';
import { makeZip } from '../../src/support/make-zip.js';
import { BATCHES, scratch, utf16, withPack } from '../support/cli.js';

const CODE = 'pack/week-3/02-in-batches';
const PROGRAM = 'pack/week-3/01-below-zero/program.ts';

test('what kata new makes verifies at once, and a taken id is refused', async () => {
  const { kata, json, read, edit } = scratch();
  await kata('new pack');
  edit('pack/pack.yaml', (text) => `# mine\n${text}`);
  await kata(['new', 'pack', '--kind', 'predict', '--title', 'Zoë: "one" #2', '--track', 'later']);
  await kata('new --kind spot --id third', { cwd: 'pack' });
  expect(await json('verify pack --mutants --min-killed 100')).toMatchObject({
    ok: true,
    katas: [{ id: 'first-steps' }, { id: 'zoe-one-2' }, { id: 'third' }],
  });
  expect(read('pack/pack.yaml')).toContain('# mine');
  expect(await kata('new pack --id third')).toMatchObject({ code: 2, stderr: expect.stringContaining('already') });
  expect((await kata('new pack --id ../out')).code).toBe(2);
});

describe('verify finds', () => {
  const replacing = (file, from, to) => (folder) => folder.edit(file, (text) => text.replace(from, to));
  const writing = (file, text) => (folder) => folder.write({ [file]: text });
  const removing = (file) => (folder) => rmSync(folder.at(file));
  test.each([
    [
      'a mistyped key',
      replacing(`${CODE}/kata.md`, 'concepts', 'concpets'),
      /kata\.md:5: "concpets".*Did you mean "concepts"/,
    ],
    ['a bad value', replacing(`${CODE}/kata.md`, 'difficulty: 2', 'difficulty: 9'), /kata\.md:4:.*1 to 5/],
    ['a bad manifest', replacing('pack/pack.yaml', 'format: 1', 'format: 2'), /pack\.yaml:1:.*newer kata/],
    ['no hint', replacing(`${CODE}/kata.md`, /## Hint/g, ''), /has no hint/],
    ['no explanation', replacing(`${CODE}/kata.md`, '## Explanation', ''), /has no explanation/],
    [
      'a repeated id',
      ({ at }) => cpSync(at(CODE), at('pack/week-3/07-in-batches'), { recursive: true }),
      /has the id "in-batches" too/,
    ],
    [
      'an unlisted track',
      ({ at }) => cpSync(at(CODE), at('pack/extra/01-more'), { recursive: true }),
      /"extra" holds katas/,
    ],
    ['a failing reference', writing(`${CODE}/solution.ts`, BATCHES.dropsTheRest), /reference fails "keeps a shorter/],
    [
      'a reference that breaks a rule',
      replacing(`${CODE}/solution.ts`, '= [];', '= [] as T[][];'),
      /solution\.ts:3:.*"cast"/,
    ],
    ['no reference', removing(`${CODE}/solution.ts`), /solution\.ts: missing/],
    ['a passing starter', writing(`${CODE}/starter.ts`, BATCHES.reference), /starter\.ts: passes/],
    [
      'a wrong answer that passes',
      writing(`${CODE}/wrong/fine.ts`, `// Fine.\n${BATCHES.reference}`),
      /wrong\/fine\.ts: passes/,
    ],
    [
      'only skipped hidden tests',
      replacing(`${CODE}/hidden.test.ts`, /^test\(/gm, 'test.skip('),
      /no hidden test runs/,
    ],
    [
      'a broken given file',
      writing(`${CODE}/given.ts`, 'export const n: string = 1;'),
      /given\.ts:1: does not compile/,
    ],
    ['a random quiz', writing(PROGRAM, 'console.log(Math.random() < 0.5);'), /not deterministic/],
    ['a quiz on the clock', writing(PROGRAM, 'console.log(new Date().getFullYear());'), /not deterministic/],
    ['an endless quiz', writing(PROGRAM, 'for (;;) {}'), /cannot be answered/],
    ['a silent quiz', writing(PROGRAM, 'export {};'), /prints nothing/],
    ['a broken variant', replacing(PROGRAM, '| 40', '| "x"'), /with `const basement = "x";` it does not compile/],
    ['an idle marker', writing(PROGRAM, 'console.log(1); // @vary 2'), /program\.ts:1: "@vary" varies nothing/],
  ])('%s', async (_, damage, problem) => {
    const folder = withPack();
    damage(folder);
    const { code, stdout } = await folder.kata('verify pack --json');
    expect(code).toBe(1);
    expect(
      JSON.parse(stdout)
        .katas.flatMap(({ problems }) => problems)
        .join('\n'),
    ).toMatch(problem);
  });
});

test('--only picks katas or tracks, and --node compares with real Node and says so', async () => {
  const { kata, json } = withPack({ [PROGRAM]: 'console.log(typeof setTimeout(() => {}));' });
  expect(await json('verify pack --only below-zero')).toMatchObject({ ok: true, katas: [{ id: 'below-zero' }] });
  expect(await kata('verify pack --node --only week-3')).toMatchObject({
    code: 1,
    stdout: expect.stringContaining('prints "object" in Node, but "number"'),
    stderr: expect.stringContaining('outside the sandbox'),
  });
});

test('a misconception is offered only for a pattern that one wrong answer has', async () => {
  const { json, write } = withPack({ 'mine.ts': BATCHES.dropsTheRest });
  const args = 'check in-batches --pack pack --file mine.ts';
  expect((await json(args)).misconception).toMatch(/^The loop wants a whole batch/);
  write({ [`${CODE}/wrong/twin.ts`]: `// Another cause.\n\n${BATCHES.dropsTheRest}` });
  expect((await json(args)).misconception).toBeUndefined();
});

test('a pack loads from a zip, an npm package, and files in UTF-16', async () => {
  const { json, write, read, tree, at } = withPack();
  const files = tree('pack').map((file) => [file, read(`pack/${file}`)]);
  write({ 'pack.zip': makeZip(files.map(([file, text]) => [`wrapper/${file}`, utf16(text)])) });
  cpSync(at('pack'), at('node_modules/@school/katas'), { recursive: true });
  for (const name of ['pack.zip', '@school/katas'])
    expect(await json(`verify ${name}`)).toEqual(await json('verify pack'));
});

test('a pack reaches nothing outside its folder', async () => {
  const { kata, write, at } = withPack({ 'secret.ts': 'export const secret = 1;' });
  symlinkSync(at('secret.ts'), at(CODE, 'given.ts'));
  expect(await kata('init --pack pack')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('outside the pack'),
  });
  write({
    'bad.zip': makeZip([
      ['pack.yaml', ''],
      ['../escape.ts', ''],
    ]),
  });
  expect(await kata('list --pack bad.zip')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('points outside'),
  });
  write({ 'pack/pack.yaml': 'format: 1\ntitle: x\ntracks: [{ id: .., title: x }]' });
  expect((await kata('list --pack pack')).code).toBe(2);
});

test('a task that is deleted after its pack was opened is an error, and not an empty task', async () => {
  const { at } = withPack();
  const kata = findKata(await loadPack(at('pack')), 'in-batches');
  rmSync(at(CODE, 'kata.md'));
  expect(() => kata.task).toThrow('kata.md: missing');
});
