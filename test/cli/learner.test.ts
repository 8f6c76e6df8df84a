import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { BATCHES, QUIZ_ANSWER, RECENT, run, scratch, utf16, withPack, withWorkspace } from '../support/cli.js';

test('without a terminal, start makes a workspace and prints the kata and the commands', async () => {
  const { kata, tree } = withPack();
  const { code, stdout } = await kata('start in-batches --pack pack');
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Made the workspace kata-workspace[\s\S]*mail service[\s\S]*kata check in-batches/);
  expect(tree('kata-workspace/week-3/02-in-batches')).toEqual([
    'README.md',
    'example.test.ts',
    'solution.ts',
    'tsconfig.json',
  ]);
  expect(tree('kata-workspace').join()).not.toMatch(/hidden|wrong|program/);
  expect((await kata('start')).stdout).toMatch(/^Send it in batches/);
});

test('a failure leads with what differed and its likely cause; a pass is recorded and explained', async () => {
  const { kata, json, write, statuses } = await withWorkspace();
  write({ [BATCHES.file]: BATCHES.dropsTheRest });
  const failure = await kata('check in-batches');
  expect(failure.code).toBe(1);
  expect(failure.stdout).toMatch(
    /^✗ keeps a shorter last batch \(hidden test\)[\s\S]*Expected: .*'c'[\s\S]*Likely cause: The loop wants/,
  );
  expect(failure.stdout).toContain("Call:     inBatches(['a', 'b', 'c'], 2)");
  expect(failure.stdout).not.toContain('expect(');
  expect(await json('check in-batches')).toMatchObject({
    kata: 'in-batches',
    status: 'failed',
    score: 5 / 6,
    diagnostics: [],
    violations: [],
    output: '',
  });

  write({ [BATCHES.file]: utf16(BATCHES.reference) });
  const pass = await kata('check', { cwd: 'kata-workspace/week-3/02-in-batches' });
  expect(pass.code).toBe(0);
  expect(pass.stdout).toMatch(/Why\n[\s\S]*The reference solution/);
  write({ [BATCHES.file]: BATCHES.starter });
  await kata('check in-batches');
  expect(await statuses()).toEqual(['todo', 'done', 'todo']);
});

test.each([
  [
    'a compile error',
    'export const n: number = "one";',
    /Compile error on line 1 \(TS2322\)\n.*export const n.*\n.*\^\n.*the types say number[\s\S]*not assignable/,
  ],
  ['a broken rule', 'export const n = 1 as 1;', /breaks the rule "cast"[\s\S]*checks nothing/],
  [
    'a thrown error',
    'export function inBatches<T>(_: readonly T[], n: number): T[][] {\n  console.log("n is", n);\n  throw new Error("oh");\n}',
    /Error: oh\n.*line 3[\s\S]*Your code printed\n {4}n is 2/,
  ],
  ['an escape sequence', `console.log("\\x1b[2Jgone");${BATCHES.starter}`, /\\x1b\[2Jgone/],
])('feedback on %s', async (_, source, feedback) => {
  const { kata, at } = withPack({ 'mine.ts': source });
  const { code, stdout } = await kata('check in-batches --pack pack --file mine.ts');
  expect([code, existsSync(at('kata-workspace')), stdout.includes('\x1b')]).toEqual([1, false, false]);
  expect(stdout).toMatch(feedback);
});

test('check --all judges every code kata', async () => {
  const { kata, json, write, statuses } = await withWorkspace();
  write({ [RECENT.file]: RECENT.reference });
  expect((await json('check --all')).map(({ status }) => status)).toEqual(['failed', 'passed']);
  expect(await statuses()).toEqual(['todo', 'todo', 'done']);
  write({ [BATCHES.file]: BATCHES.reference });
  expect((await kata('check --all')).code).toBe(0);
});

test('a wrong answer says where it goes wrong, and not what is right', async () => {
  const { kata, json, statuses } = await withWorkspace();
  const wrong = await kata('answer below-zero', { input: '2\n20 20\n' });
  expect(wrong).toMatchObject({ code: 1, stdout: '✗ Not yet. Line 2 of your answer is the first that is off.\n' });
  expect(await json('answer below-zero --no-record', { input: utf16(QUIZ_ANSWER) })).toEqual({
    kata: 'below-zero',
    status: 'passed',
  });
  expect((await statuses())[0]).toBe('todo');
  expect((await kata('answer below-zero', { input: QUIZ_ANSWER })).code).toBe(0);
  expect((await statuses())[0]).toBe('done');
});

test('a quiz is shown with line numbers and without its variant markers', async () => {
  const { kata, json } = withPack();
  expect((await kata('show below-zero --pack pack')).stdout).toContain(' 1 │ const stops = [4, 7];\n');
  expect(JSON.stringify(await json('show below-zero --pack pack'))).not.toContain('@vary');
});

test('hints come one at a time, and an early solution asks first and is recorded', async () => {
  const { kata, json, progress } = await withWorkspace();
  const counts = [];
  for (let turn = 0; turn < 3; turn++) counts.push((await json('hint in-batches')).hints.length);
  expect(counts).toEqual([1, 2, 2]);
  expect(await kata('solution in-batches')).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringContaining('--yes'),
  });
  expect(progress().katas['in-batches'].revealed).toBeUndefined();
  expect((await json('solution in-batches --yes')).solution).toBe(BATCHES.reference);
  expect(progress().katas['in-batches']).toMatchObject({ revealed: true, hints: 2, status: 'todo' });
});

test('skip moves on, and reset keeps a copy of every version', async () => {
  const { json, write, read, statuses } = await withWorkspace();
  expect(await json('skip')).toEqual({ kata: 'below-zero', status: 'skipped', next: 'in-batches' });
  expect(await statuses()).toEqual(['skipped', 'todo', 'todo']);
  const copies = [];
  for (const work of ['// one', '// two']) {
    write({ [BATCHES.file]: work });
    copies.push((await json('reset in-batches')).backup);
  }
  expect(copies.map((copy) => readFileSync(copy, 'utf8'))).toEqual(['// one', '// two']);
  expect(read(BATCHES.file)).toBe(BATCHES.starter);
});

test('list gives the contract fields, and searches', async () => {
  const { json, at } = await withWorkspace();
  expect(await json('list batches')).toEqual([
    {
      id: 'in-batches',
      track: 'week-3',
      title: 'Send it in batches',
      kind: 'code',
      difficulty: 2,
      status: 'todo',
      file: at(BATCHES.file),
    },
  ]);
});

test.each([
  ['chek', 'Did you mean check?'],
  ['show fixed-stak', 'Did you mean "fixed-stack"?'],
  ['check fixed-stack', 'no workspace here'],
  ['check fixed-stack --file nope.ts', 'nope.ts: it does not exist'],
  ['answer fixed-stack --no-record', 'is a code kata'],
  ['list --pack nowhere', 'No pack at'],
  ['list --pack file.txt', 'not a readable zip'],
  ['init file.txt/below', 'A file is where a folder should be'],
  ['answer', "missing required argument 'id'"],
  ['reset', 'Give either a kata or --all'],
])('"kata %s" exits with 2 and names the cause', async (args, cause) => {
  const { code, stdout, stderr } = await scratch({ 'file.txt': 'text' }).kata(args);
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('--ascii draws with ASCII only, and colour is off unless forced', async () => {
  const { kata } = await withWorkspace();
  for (const command of ['list', 'stats', 'show below-zero', 'show in-batches', 'check in-batches']) {
    expect((await kata(`${command} --ascii`, { env: { NO_COLOR: '', FORCE_COLOR: '0' } })).stdout).toMatch(
      /^[\n -~]+$/,
    );
  }
  expect((await kata('list', { env: { NO_COLOR: '', FORCE_COLOR: '1' } })).stdout).toContain('\x1b[');
});

test("an editor's compiler shows the judge's errors with nothing installed", async () => {
  const { kata, json, write, edit, at } = withPack();
  edit('pack/week-3/02-in-batches/kata.md', (text) =>
    text.replace('kind:', 'compilerOptions: { noUncheckedIndexedAccess: true }\nkind:'),
  );
  await kata('init --pack pack');
  const probe = 'export const first: number = [1].slice()[0];\nconsole.log(document);\n';
  write({ [BATCHES.file]: probe + BATCHES.reference, [RECENT.file]: probe + RECENT.reference });
  const tsc = async (project) => {
    const { stdout } = await run(process.execPath, [
      resolve('node_modules/typescript/bin/tsc'),
      '-p',
      at('kata-workspace', project),
    ]);
    return [...stdout.matchAll(/error TS(\d+)/g)].map(([, code]) => Number(code));
  };
  const judged = async (id) => (await json(`check ${id}`)).diagnostics.map(({ code }) => code);
  expect(await judged('in-batches')).toEqual([2322, 2584]);
  expect(await tsc('week-3/02-in-batches')).toEqual([2322, 2584]);
  expect(await tsc('week-3/03-recent-items')).toEqual(await judged('recent-items'));
  expect(await tsc('.')).toEqual([2584]);
});

test('completion offers commands, flags, kata ids and tracks', async () => {
  const { kata } = await withWorkspace();
  const complete = async (...words) => (await kata(['__complete', '--', ...words])).stdout.split('\n').slice(0, -1);
  expect(await complete('s')).toEqual(['start', 'show', 'solution', 'skip', 'stats', 'submit']);
  expect(await complete('check', '--f')).toEqual(['--file']);
  expect(await complete('check', '')).toEqual(['below-zero', 'in-batches', 'recent-items']);
  expect(await complete('show', '--pack', 'built-in', 'fixed-s')).toEqual(['fixed-stack']);
  expect(await complete('placement', '')).toEqual(['week-3']);
  expect(await complete('check', 'in-batches', '--file', '')).toEqual([]);
});
